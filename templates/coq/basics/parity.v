(** Parity. Needs: swaps. *)

(* Push (a,b) to the right, keeping a out of the transpositions that it passes. Either it cancels,
   or it arrives at the end and the product moves a. *)
Lemma cancel_or_move a l : proper l -> forall b, a <> b ->
  swapping l b <> a \/
  exists m, proper m /\ length l = S (length m) /\ same (swapping m) (swapping ((a, b) :: l)).
Proof.
  induction 1 as [|[c d] l Hcd Hl IH]; intros b Hab; [left; simpl; congruence|].
  assert (Cases : same (swap c d) (swap a b) \/ exists e f, e <> f /\ a <> swap c d b /\
                  forall x, swap c d (swap a b x) = swap a (swap c d b) (swap e f x)).
  { destruct (N.eq_dec c a) as [->|Hc]; [|destruct (N.eq_dec d a) as [->|Hd]].
    - destruct (N.eq_dec d b) as [->|]; [now left|right; exists b, d].
      replace (swap a d b) with b by compare_points. repeat split; intros; auto. compare_points.
    - destruct (N.eq_dec c b) as [->|]; [left; intros x; compare_points|right; exists b, c].
      replace (swap c a b) with b by compare_points. repeat split; intros; auto. compare_points.
    - right. exists c, d. repeat split; intros; auto; compare_points. }
  destruct Cases as [E|(e & f & Hef & Hb & E)].
  - right. exists l. repeat split; auto. intros x. simpl. now rewrite E, swap_twice.
  - destruct (IH _ Hb) as [Moves|(m & Hm & Length & Em)]; [now left|right].
    exists ((e, f) :: m). repeat split; [now constructor|simpl; congruence|].
    intros x. simpl. now rewrite Em, E.
Qed.

Lemma identity_is_even l : proper l -> (forall x, swapping l x = x) -> Nat.even (length l) = true.
Proof.
  remember (length l) as n eqn:Length. revert l Length.
  induction n as [n IH] using lt_wf_ind. intros [|[a b] l] -> Proper Id; [easy|].
  inversion_clear Proper as [|? ? Hab Hl].
  destruct (cancel_or_move a l Hl b Hab) as [Moves|(m & Hm & Length & E)].
  - specialize (Id a). simpl in Id. unfold swap in Id. now rewrite N.eqb_refl in Id.
  - cbn [length] in *. rewrite Length in *. apply (IH (length m)) with m; auto. intros x. now rewrite E.
Qed.

Definition even_product (g : permutation) :=
  exists l, proper l /\ Nat.even (length l) = true /\ same (swapping l) g.

Lemma even_group : is_group even_product.
Proof.
  split.
  - intros g h (l & Pl & El & Sl) E. exists l. repeat split; auto. intros x. now rewrite E.
  - exists []. repeat split. constructor.
  - intros g h (l & Pl & El & Sl) (m & Pm & Em & Sm). exists (l ++ m).
    repeat split; [now apply Forall_app|now rewrite length_of_app, Nat.even_add, El, Em|].
    intros x. now rewrite swapping_app, Sl, Sm.
  - intros g (l & Pl & El & Sl). exists (swapping (rev l)). split; [|split; intros x].
    + exists (rev l). repeat split; [now apply Forall_rev|now rewrite length_of_rev].
    + now apply (swapping_rev l).
    + rewrite <- Sl. now apply (swapping_rev l).
Qed.

Lemma even_length m : proper m -> even_product (swapping m) -> Nat.even (length m) = true.
Proof.
  intros Pm (l & Pl & El & Sl). assert (E : Nat.even (length (m ++ rev l)) = true).
  { apply identity_is_even; [apply Forall_app; split; [easy|now apply Forall_rev]|].
    intros x. rewrite swapping_app. now apply (swapping_rev l). }
  rewrite length_of_app, length_of_rev, Nat.even_add, El in E. now apply eqb_prop.
Qed.
