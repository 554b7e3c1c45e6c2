(** A non-member that is odd, while the generators are even. Needs: nonmembers, parity. *)

Definition is_even (p : cycles) := Nat.even (length (swaps_of p)).

Lemma alone_odd A p : forallb well_formed A = true -> well_formed p = true ->
  forallb is_even A && negb (is_even p) = true -> ~ group A (perm p).
Proof.
  intros HA [Proper E]%swaps_of_sound [Even Odd]%andb_prop Member. tests HA. tests Even.
  apply (group_least _ _ even_group) in Member.
  - unfold is_even in Odd. now rewrite (even_length _ Proper (has_same _ even_group _ _ Member E)) in Odd.
  - intros g (a & <- & Ha)%in_map_iff. destruct (swaps_of_sound a (HA a Ha)).
    exists (swaps_of a). repeat split; auto. now apply Even.
Qed.

Definition Parity := Build_nonmember _ alone_odd.
