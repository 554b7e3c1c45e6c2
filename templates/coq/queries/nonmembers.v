(** Non-members, and groups that are not subgroups. Needs: order. *)

Record nonmember := {
  refutes : list cycles -> cycles -> bool;
  refutes_sound : forall A p, forallb well_formed A = true -> well_formed p = true -> refutes A p = true ->
    ~ group A (perm p) }.

Lemma fails_to_sift why A p : forallb well_formed A = true -> well_formed p = true ->
  with_group A why [] (fun d => outside d (forth (load p))) = true -> ~ group A (perm p).
Proof.
  intros _ Hp (_ & d & D & Out)%with_group_sound Member.
  exact (outside_sound _ _ _ D _ Out (generated_same _ _ _ Member (act_load p Hp))).
Qed.

Definition FailsToSift why := Build_nonmember _ (fails_to_sift why).

Definition check_nonmember A p (why : nonmember) := forallb well_formed A && well_formed p && refutes why A p.

Theorem nonmember_sound why A p : check_nonmember A p why = true -> ~ group A (perm p).
Proof. intros [[HA Hp]%andb_prop H]%andb_prop. now apply (refutes_sound why). Qed.

Definition check_nonsubgroup A (B : list cycles) '((outsider, why) : N * nonmember) :=
  match nth_error B (N.to_nat outsider) with Some p => check_nonmember A p why | None => false end.

Theorem nonsubgroup_sound why A B : check_nonsubgroup A B why = true -> ~ subgroup (group B) (group A).
Proof.
  destruct why as [outsider why]. simpl. destruct (nth_error B _) as [p|] eqn:E; [|easy].
  intros H Subgroup. apply (nonmember_sound _ _ _ H), Subgroup, by_generator, in_map.
  exact (nth_error_In _ _ E).
Qed.
