(** Automorphisms that generate them all, as they generate as many as a search finds. Needs: search, order. *)

Theorem automorphisms_by_order_sound (why : list cycles * search_evidence * group_evidence) V X A n :
  check_automorphisms V X (fst (fst why)) n (snd (fst why)) && are_isomorphisms V X X A &&
  with_group A (snd why) [] (fun d => multiplied (factors d) =? n) = true ->
  (forall g, group A g <-> isomorphism V X X g) /\ has_order (group A) n.
Proof.
  intros [[[_ Counted]%all_automorphisms HA]%andb_prop Order]%andb_prop.
  split; [|exact (order_sound _ _ _ Order)].
  apply with_group_sound in Order as (_ & d & D & <-%N.eqb_eq).
  assert (Sub : subgroup (group A) (isomorphism V X X)).
  { intros g Hg. apply (automorphisms_within _ _ _ HA), span_load; [now apply andb_prop in HA|easy]. }
  intros g. split; [apply Sub|]. revert g.
  apply (pigeonhole _ _ (multiplied (factors d))); [|easy|now apply order_at_most].
  apply (order_iff _ _ _ (factors_sound _ _ _ D)). intros g. now split; [split|intros []].
Qed.
