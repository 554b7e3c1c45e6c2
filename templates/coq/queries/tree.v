(** Schreier trees. Needs: orbit. *)

Definition is_edge (X : list element) (parent y : point) (label : Z) : bool :=
  negb (label =? 0)%Z &&
  match nth_error X (Z.abs_nat label - 1) with
  | Some e => if (0 <? label)%Z then act e parent =? y else act e y =? parent
  | None => false
  end.

Lemma is_edge_sound A parent y label :
  forallb well_formed A = true -> is_edge (map load A) parent y label = true -> edge A parent y label.
Proof.
  rewrite forallb_forall. intros HA [Label%negb_true_iff%Z.eqb_neq H]%andb_prop.
  rewrite nth_error_map in H. destruct (nth_error A _) as [a|] eqn:E; [|easy]. exists a. repeat split; auto.
  cbn [option_map] in H. rewrite !(act_load a (HA a (nth_error_In _ _ E))) in H.
  destruct (0 <? label)%Z; now apply N.eqb_eq.
Qed.

(* The depths, one for each row, show that following parents comes to an end. *)
Definition depth_of (points : list point) (depths : list N) : point -> N :=
  image (trie_of (combine points depths)).

Definition check_tree (A : list cycles) (x : point) (rows : list row) (depths : list N) : bool :=
  let X := map load A in
  let points := map point_of rows in
  let listed := has (set_of points) in
  let depth := depth_of points depths in
  let check_row r :=
    match r with
    | Root y => y =? x
    | Child y parent label => listed parent && (depth parent <? depth y) && is_edge X parent y label
    end in
  check_orbit A x points && forallb check_row rows.

Theorem tree_sound depths A x rows : check_tree A x rows depths = true -> schreier_tree A x rows.
Proof.
  unfold check_tree. generalize (depth_of (map point_of rows) depths).
  intros depth [[HA [Distinct Orbit]%(is_orbit_sound _ _ _ HA)]%andb_prop Rows]%andb_prop.
  split; [easy|split; [easy|]]. rewrite forallb_forall in Rows.
  intros y. remember (depth y) as n eqn:E. revert y E.
  induction n as [n IH] using (well_founded_ind N.lt_wf_0). intros y ->.
  intros ([z|z parent label] & <- & Hr)%in_map_iff; pose proof (Rows _ Hr) as H; simpl in H.
  - apply N.eqb_eq in H as ->. now apply at_root.
  - apply andb_prop in H as [[Parent%has_set_of Lower%N.ltb_lt]%andb_prop Edge].
    apply by_edge with parent label; eauto using is_edge_sound.
Qed.
