(** Schreier's lemma, on points or on blocks. Needs: chains. *)

Definition first_tree (chain : list level) := match chain with [] => Leaf | l :: _ => transversal l end.
Definition first_root (chain : list level) := match chain with [] => 0 | l :: _ => root l end.

Definition schreier (positions : list N) (index : N) (known : values) '((named, chain) : state) :
  option state :=
  let X := select known positions in
  let old := beyond (fixed_by X) chain in
  let few := N.max 64 index in
  let T := tree_of X (first_root old) few in
  let '(chosen, leader) := leaders T (domain (first_tree old)) (first_root old :: domain T) in
  let is_chosen := has (set_of chosen) in
  let stays y e :=
    let z := image leader (act e y) in is_chosen z && same_coset chain (carrier T z) (e :: carrier T y) in
  let larger := enlarge X false few chain in
  provided
    (built_from known positions named && grows index chain larger && (count chosen =? index) &&
     is_chosen (first_root old) && forallb (fun y => forallb (stays y) X) chosen)
    (positions, larger).

Lemma schreier_sound positions index G known s t : sound_values G known -> sound_state known s ->
  schreier positions index known s = Some t -> sound_state known t.
Proof.
  destruct s as [named chain]. intros HK C. unfold schreier. unfold sound_state in *. simpl in C.
  pose proof (select_good _ _ positions HK) as HX. pose proof (span_group _ (select_good _ _ named HK)) as HH.
  set (a := first_root _). pose proof
    (tree_of_sound _ _ a (N.max 64 index) (span_group _ HX) (within_span _ HX)) as Tree.
  set (T := tree_of _ a _) in *. destruct (leaders _ _ _) as [chosen leader].
  intros [Tests <-]%provided_sound. tests Tests.
  destruct Tests as [[[[Built Grows] Count] Root%has_set_of] Stays].
  apply (built_from_sound _ _ _ _ HK), (span_within _ _ (span_group _ HX)) in Built.
  apply (enlarge_complete _ _ _ index _ _ _ C); auto using within_span. rewrite <- Count.
  apply (cover _ _ _ _ (fun y => along (carrier T y)) HH (order_at_most _ _ (complete_order _ _ C)) HX).
  - exists a. split; [easy|]. unfold carrier. rewrite (proj2 Tree). now apply coset_same.
  - intros y e Hy%Stays He. tests Hy. apply Hy, andb_prop in He as [Hz%has_set_of Same]. eexists.
    split; [exact Hz|].
    exact (same_coset_sound _ _ _ _ C (within_good _ _ (carrier_within _ _ _ _ Tree)) Same).
Qed.

Definition Schreier positions index := Build_step _ (schreier_sound positions index).
