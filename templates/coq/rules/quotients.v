(** A group from a quotient and its kernel. Needs: routes, counting. *)

(* R g q says that q is the image of g. *)
Record homomorphism (R : permutation -> permutation -> Prop) : Prop := {
  image_same : forall g q h r, R g q -> same h g -> same r q -> R h r;
  image_one : R identity identity;
  image_product : forall g q h r, R g q -> R h r -> R (g ** h) (q ** r);
  image_unique : forall g q r, R g q -> R g r -> same q r }.

Lemma images_exist (R : permutation -> permutation -> Prop) X Y : Forall good X ->
  (forall g q h, R g q -> same h g -> R h q) -> R identity identity ->
  (forall g q h r, R g q -> R h r -> R (g ** h) (q ** r)) ->
  (forall e, In e X -> exists f, In f Y /\ R (act e) (act f)) ->
  forall g, span X g -> exists q, span Y q /\ R g q.
Proof.
  intros HX Same One Product Images. apply (span_induction X (fun g => exists q, span Y q /\ R g q) HX).
  - intros g h (q & Hq & Rq) E. eauto.
  - exists identity. split; [apply by_identity|easy].
  - intros g e (f & Hf%in_span & Rf)%Images (q & Hq & Rq). exists (q ** act f).
    split; [now apply by_product with q (act f)|now apply Product].
Qed.

Section Quotient.
  Context R (G Q : subset) (Hom : homomorphism R) (HG : is_group G)
          (Total : forall g, G g -> exists q, Q q /\ R g q) (Onto : forall q, Q q -> exists g, G g /\ R g q).
  Let kernel : subset := fun g => R g identity.

  Lemma same_image g k q : G k -> R k q -> R g q -> exists h, G h /\ same (h ** k) identity /\
    same (k ** h) identity /\ kernel (g ** h).
  Proof.
    intros (h & Hh & Left & Right)%(has_inverse _ HG) Rk Rg. destruct (Total h Hh) as (r & _ & Rh).
    exists h. repeat (split; [easy|]).
    apply (image_same _ Hom _ _ _ _ (image_product _ Hom _ _ _ _ Rg Rh)); [easy|].
    apply (image_unique _ Hom identity); [apply Hom|].
    now apply (image_same _ Hom _ _ _ _ (image_product _ Hom _ _ _ _ Rk Rh)).
  Qed.

  Context (HQ : is_group Q) (Kernel : subgroup kernel G).

  Lemma member_by_image g q : R g q -> G g <-> Q q.
  Proof.
    intros Rg. split.
    - intros (r & Hr & Rr)%Total. exact (has_same _ HQ _ _ Hr (image_unique _ Hom _ _ _ Rg Rr)).
    - intros (k & Hk & Rk)%Onto. destruct (same_image _ _ _ Hk Rk Rg) as (h & Hh & _ & _ & K%Kernel).
      exact (has_quotient _ _ _ HG Hh K).
  Qed.

  Lemma order_by_quotient P m n : (forall g q, R g q -> fixes g P -> fixes q P) ->
    (forall q, stabiliser Q P q -> exists g, stabiliser G P g /\ R g q) ->
    counts (stabiliser Q P) m -> counts (stabiliser kernel P) n -> counts (stabiliser G P) (m * n).
  Proof.
    intros Fixes Lift (images & Distinct & <- & Images) Counted. eapply order_iff.
    - apply (order_parts same images (fun q g => R g q /\ fixes g P) n Distinct).
      + intros q (k & [Hk Fk] & Rk)%(In_InA same_equivalence)%Images%Lift.
        apply (order_iff _ _ _ (order_coset _ k _ (member_injective _ _ HG Hk) Counted)). intros g. split.
        * intros [Rg Fg]. destruct (same_image _ _ _ Hk Rk Rg) as (h & _ & Right & Left & K).
          exists (g ** h). split; [split; [easy|]|intros x; now rewrite Right].
          intros x Hx. rewrite (Fg x Hx), <- (Fk x Hx) at 1. apply Left.
        * intros (a & [Ra Fa] & E). split; [|intros x Hx; now rewrite E, Fa, Fk].
          now apply (image_same _ Hom _ _ _ _ (image_product _ Hom _ _ _ _ Ra Rk)).
      + intros q r g _ _ [Rq _] [Rr _]. exact (image_unique _ Hom _ _ _ Rq Rr).
    - intros g. split.
      + intros [(q & Hq & Rq)%Total Fg].
        destruct (proj1 (InA_alt _ _ _) (proj1 (Images q) (conj Hq (Fixes _ _ Rq Fg)))) as (r & E & Hr).
        exists r. repeat split; auto. now apply (image_same _ Hom _ _ _ _ Rq).
      + intros (q & [Hq _]%(In_InA same_equivalence)%Images & Rq & Fg). split; [|easy].
        now apply (member_by_image _ _ Rq).
  Qed.
End Quotient.
