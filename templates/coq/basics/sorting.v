(** Sorting points. *)

Module Increasing <: TotalLeBool.
  Definition t := N.
  Definition leb := N.leb.
  Lemma leb_total x y : leb x y = true \/ leb y x = true.
  Proof. unfold leb. rewrite !N.leb_le. apply N.le_ge_cases. Qed.
End Increasing.
Module Points := Sort Increasing.

Lemma sort_unique l m : Permutation l m -> Points.sort l = Points.sort m.
Proof.
  assert (Sorted : forall l, StronglySorted (fun x y => is_true (x <=? y)) (Points.sort l)).
  { intros k. apply Points.StronglySorted_sort. intros x y z. unfold is_true. rewrite !N.leb_le.
    apply N.le_trans. }
  rewrite (Points.Permuted_sort l), (Points.Permuted_sort m) at 1. generalize (Sorted l) (Sorted m).
  generalize (Points.sort l) (Points.sort m). clear. intros l m Hl. revert m.
  induction Hl as [|x l _ IH Hx]; intros m Hm P; [symmetry; now apply Permutation_nil|].
  destruct Hm as [|y m Hm Hy]; [now apply Permutation_nil|]. rewrite Forall_forall in Hx, Hy.
  assert (x = y) as <-; [|f_equal; now apply IH, (Permutation_cons_inv (a := x))].
  destruct (Permutation_in x P (in_eq _ _)) as [|A%Hy%N.leb_le]; [easy|].
  destruct (Permutation_in y (Permutation_sym P) (in_eq _ _)) as [|B%Hx%N.leb_le];
    [easy|now apply N.le_antisymm].
Qed.
