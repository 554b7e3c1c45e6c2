(** Alternating groups: their orders, and that 3-cycles generate them. Needs: parity, reductions. *)

Definition alternating (B : list point) : subset := fun g => even_product g /\ supported B g.

Lemma alternating_group B : is_group (alternating B).
Proof.
  split.
  - intros g h [Hg Sg] E. split; [exact (has_same _ even_group _ _ Hg E)|]. intros x Hx. rewrite E. auto.
  - split; [apply even_group|easy].
  - intros g h [Hg Sg] [Hh Sh]. split; [now apply even_group|]. intros x Hx. now rewrite Sg, Sh.
  - intros g [(h & Hh & Left & Right)%(has_inverse _ even_group) Sg]. exists h. repeat split; auto.
    intros x Hx. rewrite <- (Sg x Hx) at 1. apply Left.
Qed.

Lemma swap_is_odd a b g : even_product g -> same (swap a b) g -> a = b.
Proof.
  intros Even E. destruct (N.eq_dec a b); [easy|].
  discriminate (even_length [(a, b)] ltac:(now repeat constructor) (has_same _ even_group _ _ Even E)).
Qed.

Lemma alternating_small B g : (length B <= 2)%nat -> alternating B g -> same g identity.
Proof.
  intros Short [Even Sg]. assert (exists a b, supported [a; b] g) as (a & b & S).
  { destruct B as [|a [|b [|]]]; [exists 0, 0|exists a, a|now exists a, b|now do 2 apply le_S_n in Short];
      intros x Hx; apply Sg; simpl in *; tauto. }
  pose proof (member_injective _ _ even_group Even) as Injective.
  assert (Other : forall x, x <> a -> x <> b -> g x = x) by (intros; apply S; simpl; intuition congruence).
  assert (Ga : In (g a) [a; b]) by (apply supported_into; simpl; auto).
  assert (Gb : In (g b) [a; b]) by (apply supported_into; simpl; auto). simpl in Ga, Gb.
  enough (g a = a /\ g b = b) as [] by (intros x; destruct (N.eq_dec x a), (N.eq_dec x b); subst; auto).
  destruct (N.eq_dec a b) as [|Ne]; [intuition congruence|]. specialize (Injective a b).
  destruct Ga as [Ga|[Ga|[]]], Gb as [Gb|[Gb|[]]]; try easy; try (destruct Ne; apply Injective; congruence).
  enough (a = b) by easy. apply (swap_is_odd _ _ _ Even). intros x. compare_points. symmetry. auto.
Qed.

Lemma alternating_fixing x B g : ~ In x B -> alternating (x :: B) g /\ g x = x <-> alternating B g.
Proof.
  intros New. split; [intros [[Even S] E]|intros [Even S]]; repeat split; auto.
  - intros y Hy. destruct (N.eq_dec x y) as [<-|]; [easy|]. apply S. simpl. tauto.
  - intros y Hy. apply S. simpl in Hy. tauto.
Qed.

(* The cycle (a,b,c). *)
Definition three (a b c : point) : permutation := swap a b ** swap a c.
Definition all_threes (G : subset) (B : list point) :=
  forall a b c, In a B -> In b B -> In c B -> a <> b -> b <> c -> a <> c -> G (three a b c).

Lemma alternating_threes B : all_threes (alternating B) B.
Proof.
  intros a b c Ha Hb Hc ? ? ?. split; [exists [(a, b); (a, c)]; now repeat constructor|].
  intros x Hx. unfold three. compare_points.
Qed.

Lemma threes_transitive G x B y : is_group G -> all_threes G (x :: B) -> NoDup (x :: B) ->
  (2 <= length B)%nat ->
  In y (x :: B) -> exists t, G t /\ alternating (x :: B) t /\ t x = y.
Proof.
  intros HG Threes [New Distinct]%NoDup_cons_iff Long [<-|Hy].
  { exists identity. split; [apply HG|split; [apply alternating_group|easy]]. }
  assert (exists z, In z B /\ y <> z) as (z & Hz & Ne).
  { destruct B as [|a [|b B]]; [easy|now apply le_S_n in Long|]. apply NoDup_cons_iff in Distinct as [Ha _].
    simpl in *.
    destruct (N.eq_dec y a) as [->|]; [exists b|exists a]; intuition congruence. }
  assert (x <> y) by congruence. assert (x <> z) by congruence. exists (three x y z).
  split; [apply Threes|split; [apply alternating_threes|unfold three; compare_points]]; simpl; auto.
Qed.

Lemma alternating_coset x B t g : ~ In x B -> alternating (x :: B) t ->
  alternating (x :: B) g /\ g x = t x <-> coset (alternating B) t g.
Proof.
  intros New Ht. pose proof (alternating_group (x :: B)) as HA. split.
  - intros [Hg E]. destruct (has_inverse _ HA _ Ht) as (s & Hs & Left & Right). exists (g ** s).
    split; [|intros y; now rewrite Right]. apply (alternating_fixing x); [easy|].
    split; [now apply HA|]. now rewrite E, Left.
  - intros (h & [Hh F]%(alternating_fixing x _ _ New) & E).
    split; [exact (has_same _ HA _ _ (has_product _ HA _ _ Hh Ht) E)|now rewrite E, F].
Qed.

Lemma alternating_into B g x : alternating B g -> In x B -> In (g x) B.
Proof. intros Hg. apply supported_into; [exact (member_injective _ _ (alternating_group B) Hg)|apply Hg]. Qed.

Lemma threes_generate G B : is_group G -> NoDup B -> all_threes G B -> subgroup (alternating B) G.
Proof.
  intros HG. induction B as [|x B IH]; intros Distinct Threes g Hg.
  { apply (has_same _ HG _ _ (has_one _ HG)), (alternating_small []); auto. }
  destruct (Nat.le_gt_cases (length (x :: B)) 2) as [Short|Long%le_S_n].
  { exact (has_same _ HG _ _ (has_one _ HG) (alternating_small _ _ Short Hg)). }
  destruct (threes_transitive G x B (g x)) as (t & Gt & Ht & E); auto using alternating_into, in_eq.
  apply NoDup_cons_iff in Distinct as [New Distinct].
  destruct (proj1 (alternating_coset x B t g New Ht)) as (h & Hh & F); [easy|].
  apply (has_same _ HG (h ** t)); [|easy]. apply HG; [|easy]. apply IH; auto. intros a b c ? ? ?.
  apply Threes; now right.
Qed.

(* n, n - 1, ..., 3, where B has n points. *)
Fixpoint descending (B : list point) (n : N) : list N :=
  match B with _ :: (_ :: _ :: _) as B => n :: descending B (N.pred n) | _ => [] end.

Lemma alternating_order B : NoDup B -> counts (alternating B) (multiplied (descending B (count B))).
Proof.
  assert (Small : forall B, (length B <= 2)%nat -> counts (alternating B) 1).
  { intros C Short. apply order_single with identity. intros g. split; [now apply alternating_small|].
    apply (has_same _ (alternating_group C)), alternating_group. }
  induction B as [|x B IH]; intros Distinct; [apply Small; auto|].
  destruct (Nat.le_gt_cases (length (x :: B)) 2) as [Short|Long%le_S_n].
  { destruct B as [|? [|]]; [now apply Small..|now do 2 apply le_S_n in Short]. }
  replace (descending _ _) with (count (x :: B) :: descending B (count B)).
  2: { rewrite <- (N.pred_succ (count B)), <- (count_cons x).
       destruct B as [|? [|]]; [easy|now apply le_S_n in Long|easy]. }
  apply (order_by_image _ x _ _ Distinct); [auto using alternating_into, in_eq|]. intros y Hy.
  destruct (threes_transitive _ x B y (alternating_group _) (alternating_threes _)) as (t & Ht & _ & <-); auto.
  apply NoDup_cons_iff in Distinct as [New Distinct].
  apply (order_iff _ _ _ (order_coset _ t _ (member_injective _ _ (alternating_group _) Ht) (IH Distinct))).
  intros g. now apply alternating_coset.
Qed.

(* Transpositions whose product is t, if t permutes the points. *)
Definition swaps_for (t : table) (points : list point) : swaps :=
  let fix follow (fuel : list point) x y seen found :=
    match fuel with
    | _ :: fuel => if has seen y then (seen, found) else follow fuel x (image t y) (set y tt seen)
      ((x, y) :: found)
    | [] => (seen, found)
    end in
  let start '(seen, found) x := follow points x (image t x) (set x tt seen) found in
  rev_append (snd (fold_left start points (Leaf, []))) [].

Definition describe_alternating (B P : list point) : description :=
  let in_B := has (set_of B) in
  let in_P := has (set_of P) in
  let free := filter (fun x => negb (in_P x)) B in
  Description
    (fun t => let l := swaps_for t B in
       forallb (fun '(a, b) => in_B a && in_B b && negb (a =? b)) l && Nat.even (length l) &&
         equal (element_of l) t)
    (fun t => existsb (fun x => negb (in_B (image t x))) B) (descending free (count free)) None.

Lemma describe_alternating_sound B P : NoDup B -> describes (alternating B) P (describe_alternating B P).
Proof.
  intros Distinct. split; cbn [describe_alternating inside outside factors spanning]; [| | |easy].
  - intros t. generalize (swaps_for t B).
    intros l [[Within Even]%andb_prop E%equal_sound]%andb_prop; [|apply good_element_of].
    apply (has_same _ (alternating_group B) (swapping l)); [|intros x; rewrite E; apply image_table_of].
    enough (proper l /\ supported B (swapping l)) as [] by (split; [now exists l|easy]).
    clear - Within. induction l as [|[a b] l IH]; [now split; [constructor|]|].
    apply andb_prop in Within as [Tests [Proper S]%IH]. tests Tests.
    rewrite !has_set_of, negb_true_iff, N.eqb_neq in Tests.
    destruct Tests as [[Ha Hb] Ne]. split; [now constructor|]. intros x Hx. simpl. compare_points. auto.
  - intros t (x & Hx & Out)%existsb_exists Ht.
    now rewrite (proj2 (has_set_of _ _) (alternating_into _ _ _ Ht Hx)) in Out.
  - eapply order_iff; [now apply alternating_order, NoDup_filter|]. intros g.
    unfold stabiliser, alternating, supported, fixes.
    split; [intros [[Even S] Fixes]|intros [Even S]]; repeat split; auto; intros x Hx.
    + rewrite filter_In in Hx. destruct (has (set_of P) x) eqn:E; [now apply Fixes, has_set_of|]. apply S.
      tauto.
    + apply S. now rewrite filter_In.
    + apply S. apply has_set_of in Hx. now rewrite filter_In, Hx.
Qed.

Lemma alternating_factor B p p' : In p B -> In p' B -> p <> p' -> sound_factor B p p' (alternating B).
Proof.
  intros Hp Hp' Ne. split; [apply alternating_group|now intros f []| | |intros [Even _];
    now apply (swap_is_odd _ _ _ Even)].
  - unfold flipped. destruct (p =? p'); [easy|]. now intros x [<-|[<-|[]]].
  - intros f [(l & Proper & Even & E) S]. split.
    + exists ((p, p') :: l ++ [(p, p')]). repeat split.
      * constructor; [easy|]. apply Forall_app. auto.
      * cbn [length]. now rewrite length_of_app, Nat.add_1_r.
      * intros x. simpl. now rewrite swapping_app, E.
    + intros x Hx. assert (Fixed : swap p p' x = x) by compare_points. now rewrite Fixed, S.
Qed.
