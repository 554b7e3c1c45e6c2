(** Pointwise stabilisers. Needs: order. *)

(* B fixes the points and lies in G. Its group has the stabiliser's order, or B lists generators for that. *)
Definition check_stabiliser A P B '((why, own) : group_evidence * option group_evidence) :=
  let Y := map load B in
  forallb well_formed B && forallb (fixed_by Y) P &&
  with_group A why P (fun d =>
    forallb (fun e => inside d (forth e)) Y &&
    match own, spanning d with
    | Some own, _ => with_group B own [] (fun e => multiplied (factors e) =? multiplied (factors d))
    | None, Some Z => forallb (fun f => existsb (fun e => equal e (forth f)) Y) Z
    | None, None => false
    end).

Theorem stabiliser_sound why A P B : check_stabiliser A P B why = true ->
  forall g, group B g <-> group A g /\ fixes g P.
Proof.
  destruct why as [why own].
  intros [[HB Fixed]%andb_prop (HG & d & D & [Inside Whole]%andb_prop)%with_group_sound]%andb_prop.
  tests Fixed. tests Inside. assert (Sub : subgroup (group B) (stabiliser (group A) P)).
  { intros g Hg%(span_load B g HB). split; [|intros x Hx; exact (fixed_by_sound _ _ _ (Fixed x Hx) Hg)].
    revert g Hg. apply (span_least _ _ HG). intros e He. now apply D, Inside. }
  intros g. split; [apply Sub|]. revert g. destruct own as [own|].
  - apply with_group_sound in Whole as (_ & e & E & Equal%N.eqb_eq).
    apply (pigeonhole _ _ (multiplied (factors e))); [|easy|rewrite Equal; apply order_at_most, D].
    apply (order_iff _ _ _ (factors_sound _ _ _ E)). intros g. now split; [split|intros []].
  - destruct (spanning d) as [Z|] eqn:E; [tests Whole|easy]. intros g Hg%(spanning_sound _ _ _ D _ E).
    apply (span_load B g HB). revert g Hg. apply (span_least _ _ (span_group _ (good_load B))).
    intros f (e & He & Equal)%Whole%existsb_exists.
    apply (generated_same _ _ _ (in_span _ _ He)), equal_sound, Equal.
    exact (proj1 (Forall_forall _ _) (good_load B) e He).
Qed.
