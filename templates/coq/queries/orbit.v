(** Orbits. Needs: orbits, swaps. *)

Definition is_orbit (X : list element) (x : point) (points : list point) :=
  let listed := set_of points in
  forallb (has (reached X x)) points && distinct points && has listed x && closed X listed.

Lemma is_orbit_sound A x points : forallb well_formed A = true -> is_orbit (map load A) x points = true ->
  NoDup points /\ forall y, orbit (group A) x y <-> In y points.
Proof.
  intros HA Tests. unfold is_orbit in Tests. tests Tests.
  destruct Tests as [[[Reached Distinct%distinct_sound] Root] Closed].
  pose proof (good_load A) as HX. split; [easy|]. intros y. split.
  - intros (g & Hg%(span_load A g HA) & <-). apply has_set_of. now rewrite (closed_sound _ _ _ _ HX Closed Hg).
  - intros Hy%Reached. apply (tree_orbit _ x _ _ (span_group _ HX)) in Hy as (g & Hg & E);
      [|now apply reached_sound, within_span].
    exists g. now rewrite <- span_load.
Qed.

Definition check_orbit A x points := forallb well_formed A && is_orbit (map load A) x points.

Theorem orbit_sound (why : unit) A x points :
  check_orbit A x points = true -> forall y, orbit (group A) x y <-> In y points.
Proof. intros [HA H]%andb_prop. now apply is_orbit_sound. Qed.
