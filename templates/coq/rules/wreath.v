(** The wreath step. Needs: reductions, programs. *)

Definition same_list := list_eq_dec N.eq_dec.

(* Each pattern once, in the order of the first block to have it. *)
Definition patterns (places P : list point) (lists : list (list point)) : list (list point) :=
  let fixed := set_of P in
  rev (nodup same_list (rev_append (map (fun B => pattern places fixed (block_of places fixed B)) lists) [])).

Definition wreath lines (positions : list N) (groups : list group_evidence) rest X P : option description :=
  let Y := select (run X lines) (rev (nodup N.eq_dec (rev positions))) in
  let places := Points.sort (filter (fun x => negb (fixed_by Y x)) (support Y)) in
  let is_place := has (set_of places) in
  let lists := all_translates X places in
  let described := map (fun '(Q, why) => (Q, describe why Y Q)) (combine (patterns places P lists) groups) in
  let factor Q := bind (find (fun entry => if same_list (fst entry) Q then true else false) described) snd in
  if forallb (fun x => is_place x || fixed_by Y x) (support Y) then reduce places 0 0 (tl lists) factor rest X P
  else None.

Lemma wreath_sound lines positions groups rest X P d : Forall good X ->
  wreath lines positions groups rest X P = Some d -> describes (span X) P d.
Proof.
  intros HX. unfold wreath.
  pose proof (select_within _ _ (rev (nodup N.eq_dec (rev positions))) (run_values X lines HX)) as HY.
  set (Y := select _ _) in *. pose proof (within_good _ _ HY) as Good.
  generalize (Points.sort (filter (fun x => negb (fixed_by Y x)) (support Y))).
  intros places. destruct (forallb _ _) eqn:Supported; [tests Supported|easy].
  apply (reduce_sound (span Y)); [easy| | |].
  - split; [now apply span_group| |easy| |easy].
    + intros f Hf x Hx. destruct (in_dec N.eq_dec x (support Y)) as [[I%has_set_of|Fixed]%Supported%orb_prop|];
        [easy|now apply (fixed_by_sound Y)|now apply (support_sound Y)].
    + intros f Hf. apply (generated_same _ _ _ Hf). assert (E : forall x, swap 0 0 x = x) by (now intros []).
      intros x. now rewrite !E.
  - now apply span_within; [apply span_group|].
  - intros Q e. destruct (find _ _) as [entry|] eqn:E; [|easy].
    apply find_some in E as [([Q' why] & <- & _)%in_map_iff E]. simpl in *.
    destruct (same_list Q' Q) as [->|]; [now apply describe_sound|easy].
Qed.

Definition Wreath lines positions groups rest :=
  Build_group_evidence _ (wreath_sound lines positions groups rest).
