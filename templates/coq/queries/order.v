(** Orders and bases. Needs: swaps, counting. *)

(* Describe the group of A, and put a question to the description. *)
Definition with_group (A : list cycles) (why : group_evidence) P (question : description -> bool) : bool :=
  forallb well_formed A && match describe why (map load A) P with Some d => question d | None => false end.

Lemma with_group_sound A why P question : with_group A why P question = true ->
  is_group (group A) /\ exists d, describes (group A) P d /\ question d = true.
Proof.
  intros [HA Answer]%andb_prop. pose proof (fun g => span_load A g HA) as E. split.
  { split; [apply generated_same|apply by_identity|intros g h Hg Hh; now apply by_product with g h|].
    intros g (h & Hh%E & I)%E%(has_inverse _ (span_group _ (good_load A))). eauto. }
  destruct (describe _ _ _) as [d|] eqn:D; [|easy]. apply describe_sound in D; [|apply good_load].
  exists d. split; [split|easy].
  - intros t Ht. now apply E, D.
  - intros t. rewrite <- E. apply D.
  - apply (order_iff _ _ _ (factors_sound _ _ _ D)). intros g. unfold stabiliser. now rewrite E.
  - intros Y HY g [Hg%E Fixes]. now apply (spanning_sound _ _ _ D Y).
Qed.

Theorem order_sound why A n :
  with_group A why [] (fun d => multiplied (factors d) =? n) = true -> has_order (group A) n.
Proof.
  intros (_ & d & D & <-%N.eqb_eq)%with_group_sound.
  apply counts_numbered, (order_iff _ _ _ (factors_sound _ _ _ D)).
  intros g. now split; [split|intros []].
Qed.

Theorem base_sound why A P :
  distinct P && with_group A why P (fun d => multiplied (factors d) =? 1) = true -> is_base (group A) P.
Proof.
  intros [Distinct%distinct_sound (HG & d & [_ _ Counted _] & One%N.eqb_eq)%with_group_sound]%andb_prop.
  split; [easy|]. intros g Hg Fixes. rewrite One in Counted.
  apply (pigeonhole (stabiliser (group A) P) (fun g => same g identity) 1); [| |now apply order_at_most|easy].
  - now apply order_single with identity.
  - intros h E. split; [exact (has_same _ HG _ _ (has_one _ HG) E)|intros x _; apply E].
Qed.
