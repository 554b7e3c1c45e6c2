(** A non-member that takes a point out of its orbit. Needs: nonmembers, orbit. *)

Definition leaves_orbit (x : point) A p :=
  let points := domain (reached (map load A) x) in
  is_orbit (map load A) x points && negb (has (set_of points) (perm p x)).

Lemma leaves_orbit_sound x A p : forallb well_formed A = true -> well_formed p = true ->
  leaves_orbit x A p = true -> ~ group A (perm p).
Proof.
  intros HA _ [[_ Orbit]%(is_orbit_sound _ _ _ HA) H]%andb_prop Member. apply (eq_true_false_abs _ H).
  apply negb_false_iff, has_set_of, Orbit. now exists (perm p).
Qed.

Definition LeavesOrbit x := Build_nonmember _ (leaves_orbit_sound x).
