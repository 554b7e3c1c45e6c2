(** Cycles as products of transpositions. Needs: elements. *)

Definition swap (a b x : point) := if x =? a then b else if x =? b then a else x.
Definition swaps := list (point * point).
Fixpoint swapping (l : swaps) (x : point) : point :=
  match l with [] => x | (a, b) :: l => swapping l (swap a b x) end.
Definition proper : swaps -> Prop := Forall (fun '(a, b) => a <> b).

Ltac compare_points :=
  unfold swap;
  repeat match goal with |- context [?x =? ?y] =>
    is_var x; is_var y; destruct (N.eqb_spec x y); try congruence end.

Lemma swap_twice a b x : swap a b (swap a b x) = x.
Proof. compare_points. Qed.

Lemma swapping_app l m x : swapping (l ++ m) x = swapping m (swapping l x).
Proof. revert x. induction l as [|[a b] l IH]; simpl; auto. Qed.

Lemma swapping_rev l : inverse (swapping l) (swapping (rev l)).
Proof.
  induction l as [|[a b] l IH]; intros x y; simpl; [easy|].
  rewrite swapping_app, (IH _ y). simpl. split; [intros ->|intros <-]; now rewrite swap_twice.
Qed.

Definition table_of : swaps -> table :=
  fold_right (fun '(a, b) t => set a (image t b) (set b (image t a) t)) Leaf.

Lemma image_table_of l x : image (table_of l) x = swapping l x.
Proof.
  revert x. induction l as [|[a b] l IH]; intros x; simpl; [easy|].
  rewrite <- IH. unfold image at 1, swap. rewrite !get_set. now destruct (x =? a), (x =? b).
Qed.

(* (a,b,c,...) = (a,b)(a,c)..., if the points are distinct. *)
Definition swaps_of : cycles -> swaps := flat_map (fun cycle => map (pair (hd 0 cycle)) (tl cycle)).
Definition well_formed : cycles -> bool := forallb distinct.

Lemma next_outside first cycle x : ~ In x cycle -> next first cycle x = x.
Proof. induction cycle as [|y cycle IH]; simpl; [easy|]. destruct (N.eqb_spec x y); intuition congruence. Qed.

Lemma cycle_swaps a rest : NoDup (a :: rest) ->
  proper (map (pair a) rest) /\ same (swapping (map (pair a) rest)) (next a (a :: rest)).
Proof.
  induction rest as [|b rest IH]; intros H.
  - split; [constructor|]. intros x. simpl. compare_points.
  - apply (NoDup_remove [a]) in H as [H New]. destruct (IH H) as [Proper E]. simpl in New.
    assert (a <> b) by tauto. split; [now constructor|].
    intros x. cbn [map swapping]. rewrite E. simpl. compare_points. apply next_outside. tauto.
Qed.

Lemma swaps_of_sound p : well_formed p = true -> proper (swaps_of p) /\ same (swapping (swaps_of p)) (perm p).
Proof.
  induction p as [|[|a rest] p IH]; intros H; [split; [constructor|easy]|now apply IH|].
  apply andb_prop in H as [Hc Hp]. apply distinct_sound, cycle_swaps in Hc as [Pc Ec].
  destruct (IH Hp) as [Pp Ep]. split; [now apply Forall_app|].
  intros x. cbn [swaps_of flat_map hd tl perm]. now rewrite swapping_app, Ec, Ep.
Qed.

Definition element_of (l : swaps) := Element (table_of l) (table_of (rev_append l [])).

Lemma good_element_of l : good (element_of l).
Proof. intros x y. unfold act. simpl. rewrite !image_table_of, <- rev_alt. apply swapping_rev. Qed.

Definition load (p : cycles) := element_of (swaps_of p).

Lemma act_load p : well_formed p = true -> same (act (load p)) (perm p).
Proof. intros H x. unfold act. simpl. rewrite image_table_of. now apply swaps_of_sound. Qed.

Lemma good_load A : Forall good (map load A).
Proof. apply Forall_map, Forall_forall. intros p _. apply good_element_of. Qed.

Lemma span_load A g : forallb well_formed A = true -> span (map load A) g <-> group A g.
Proof.
  rewrite forallb_forall. intros H. unfold span. rewrite map_map.
  split; apply generated_least; intros a (p & <- & Hp)%in_map_iff.
  - apply generated_same with (perm p); [now apply by_generator, in_map|now apply act_load, H].
  - apply generated_same with (act (load p)); [apply by_generator, in_map_iff; eauto|].
    intros x. symmetry. now apply act_load, H.
Qed.
