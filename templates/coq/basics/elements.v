(** Groups, their cosets, and elements as pairs of tables. Needs: tables. *)

Notation identity := (fun x : point => x).
Notation "g ** h" := (fun x : point => h (g x)) (at level 40, left associativity, only parsing).
Definition subset := permutation -> Prop.
Definition injective (g : permutation) := forall x y, g x = g y -> x = y.

#[global] Instance same_equivalence : Equivalence same.
Proof. unfold same. split; congruence. Qed.

Record is_group (H : subset) : Prop := {
  has_same : forall g h, H g -> same h g -> H h;
  has_one : H identity;
  has_product : forall g h, H g -> H h -> H (g ** h);
  has_inverse : forall g, H g -> exists h, H h /\ same (g ** h) identity /\ same (h ** g) identity }.

Lemma member_injective H g : is_group H -> H g -> injective g.
Proof. intros HH (h & _ & E & _)%(has_inverse _ HH) x y Exy. now rewrite <- (E x), Exy, E. Qed.

Lemma has_quotient H g h : is_group H -> H g -> H (h ** g) -> H h.
Proof.
  intros HH (k & Hk & E & _)%(has_inverse _ HH) Hhg.
  apply (has_same _ HH _ _ (has_product _ HH _ _ Hhg Hk)). intros x. now rewrite E.
Qed.

Lemma has_left_quotient H g h : is_group H -> H g -> H (g ** h) -> H h.
Proof.
  intros HH (k & Hk & _ & E)%(has_inverse _ HH) Hgh.
  apply (has_same _ HH _ _ (has_product _ HH _ _ Hk Hgh)). intros x. now rewrite E.
Qed.

Lemma generated_same A g h : generated A g -> same h g -> generated A h.
Proof. intros Hg E. exact (by_product A _ _ _ Hg (by_identity A) E). Qed.

Lemma generated_least A B : (forall b, In b B -> generated A b) -> subgroup (generated B) (generated A).
Proof.
  intros H. induction 1 as [| |g h|g]; [auto|apply by_identity|now apply by_product with g h|].
  now apply by_inverse with g.
Qed.

Lemma group_least H A : is_group H -> (forall a, In a A -> H a) -> subgroup (generated A) H.
Proof.
  intros HH HA. induction 1 as [| |g h k _ Hg _ Hh E|g h _ Hg E]; [auto|apply HH| |].
  - exact (has_same _ HH _ _ (has_product _ HH _ _ Hg Hh) E).
  - apply (has_quotient _ _ _ HH Hg), (has_same _ HH _ _ (has_one _ HH)). intros x. now apply E.
Qed.

(* g lies in the coset H v. *)
Definition coset (H : subset) (v g : permutation) := exists h, H h /\ same g (h ** v).

Lemma coset_same H v g : is_group H -> same g v -> coset H v g.
Proof. intros HH E. exists identity. split; [apply HH|easy]. Qed.

Lemma coset_trans H u v w : is_group H -> coset H u v -> coset H v w -> coset H u w.
Proof.
  intros HH (h & Hh & E) (k & Hk & F). exists (k ** h). split; [now apply HH|]. intros x. now rewrite F, E.
Qed.

Lemma coset_sym H u v : is_group H -> coset H u v -> coset H v u.
Proof.
  intros HH (h & (k & Hk & _ & F)%(has_inverse _ HH) & E). exists k. split; [easy|].
  intros x. now rewrite E, F.
Qed.

Lemma coset_times H v g (k : permutation) : coset H v g -> coset H (v ** k) (g ** k).
Proof. intros (h & Hh & E). exists h. split; [easy|]. intros x. now rewrite E. Qed.

Definition stabiliser (G : subset) (P : list point) : subset := fun g => G g /\ fixes g P.

Lemma stabiliser_group G P : is_group G -> is_group (stabiliser G P).
Proof.
  intros HG. split.
  - intros g h [Hg Fg] E. split; [exact (has_same _ HG _ _ Hg E)|]. intros x Hx. rewrite E. auto.
  - split; [apply HG|easy].
  - intros g h [Hg Fg] [Hh Fh]. split; [now apply HG|]. intros x Hx. now rewrite Fg, Fh.
  - intros g [(h & Hh & Left & Right)%(has_inverse _ HG) Fg]. exists h. repeat split; auto.
    intros x Hx. rewrite <- (Fg x Hx) at 1. apply Left.
Qed.

Lemma stabiliser_coset G P b t g : is_group G -> stabiliser G P t ->
  stabiliser G P g /\ g b = t b <-> coset (stabiliser G (b :: P)) t g.
Proof.
  intros HG%(stabiliser_group _ P) Ht. split.
  - intros [Hg E]. destruct (has_inverse _ HG _ Ht) as (s & Hs & Left & Right). exists (g ** s).
    destruct (has_product _ HG _ _ Hg Hs) as [Member Fixes].
    split; [split; [easy|]|intros y; now rewrite Right].
    intros x [<-|]; [rewrite E|]; auto.
  - intros (h & [Hh Fixes] & E). split; [|rewrite E, Fixes; auto using in_eq].
    apply (has_same _ HG (h ** t)); [|easy]. apply HG; [|easy]. split; [easy|]. intros x Hx. auto using in_cons.
Qed.

Definition supported (places : list point) (f : permutation) := forall x, ~ In x places -> f x = x.

Lemma supported_into places f x : injective f -> supported places f -> In x places -> In (f x) places.
Proof.
  intros Hf Outside Hx. destruct (in_dec N.eq_dec (f x) places) as [|E%Outside%Hf]; [easy|now rewrite E].
Qed.

(* An element carries the table of its inverse. *)
Record element := Element { forth : table; back : table }.
Definition act (e : element) := image (forth e).
Definition good (e : element) := inverse (act e) (image (back e)).
Definition span (X : list element) : subset := generated (map act X).
Definition within (H : subset) (e : element) := H (act e) /\ good e.

Definition one := Element Leaf Leaf.
Definition inv e := Element (back e) (forth e).
Definition mul e f := Element (compose (forth e) (forth f)) (compose (back f) (back e)).

Lemma act_mul e f x : act (mul e f) x = act f (act e x).
Proof. apply image_compose. Qed.

Lemma back_forth e x : good e -> image (back e) (act e x) = x.
Proof. intros I. now apply I. Qed.

Lemma forth_back e x : good e -> act e (image (back e) x) = x.
Proof. intros I. now apply I. Qed.

Lemma within_one H : is_group H -> within H one.
Proof. intros HH. split; [apply HH|now cbv]. Qed.

Lemma within_inv H e : is_group H -> within H e -> within H (inv e).
Proof.
  intros HH [He I]. split; [|intros x y; symmetry; apply I].
  apply (has_quotient _ _ _ HH He), (has_same _ HH _ _ (has_one _ HH)). intros x. now apply I.
Qed.

Lemma within_mul H e f : is_group H -> within H e -> within H f -> within H (mul e f).
Proof.
  intros HH [He Ie] [Hf If]. split; [exact (has_same _ HH _ _ (has_product _ HH _ _ He Hf) (act_mul e f))|].
  intros x y. unfold good, act in *. simpl. rewrite !image_compose, (If _ y), <- (Ie x). easy.
Qed.

Lemma within_good H X : Forall (within H) X -> Forall good X.
Proof. apply Forall_impl. now intros e []. Qed.

Lemma within_larger H G X : subgroup H G -> Forall (within H) X -> Forall (within G) X.
Proof. intros S. apply Forall_impl. intros e []. split; auto. Qed.

Lemma in_span X e : In e X -> span X (act e).
Proof. intros. now apply by_generator, in_map. Qed.

Lemma within_span X : Forall good X -> Forall (within (span X)) X.
Proof. rewrite !Forall_forall. intros H e He. split; auto using in_span. Qed.

Lemma span_group X : Forall good X -> is_group (span X).
Proof.
  rewrite Forall_forall. intros HX.
  split; [apply generated_same|apply by_identity|intros g h Hg Hh; now apply by_product with g h|].
  intros g Hg. enough (exists h, inverse g h) as [h I].
  { exists h. split; [now apply by_inverse with g|split; intros x; now apply I]. }
  induction Hg as [g (e & <- & He)%in_map_iff| |g h k _ [g' Ig] _ [h' Ih] E|g h _ _ I].
  - exists (image (back e)). now apply HX.
  - now exists identity.
  - exists (h' ** g'). intros x y. now rewrite E, (Ih _ y), <- (Ig x).
  - exists g. intros x y. symmetry. apply I.
Qed.

Lemma span_least H X : is_group H -> (forall e, In e X -> H (act e)) -> subgroup (span X) H.
Proof. intros HH HX. apply (group_least _ _ HH). intros g (e & <- & He)%in_map_iff. auto. Qed.

Lemma span_within H X : is_group H -> Forall (within H) X -> subgroup (span X) H.
Proof. rewrite Forall_forall. intros HH HX. apply (span_least _ _ HH), HX. Qed.

Lemma span_incl X Y : incl X Y -> subgroup (span X) (span Y).
Proof. intros I. apply generated_least. intros g (e & <- & He)%in_map_iff. now apply in_span, I. Qed.

Definition fixed_by (X : list element) (x : point) := forallb (fun e => act e x =? x) X.

Lemma fixed_by_sound X x g : fixed_by X x = true -> span X g -> g x = x.
Proof.
  intros H. unfold fixed_by in H. tests H.
  induction 1 as [g (e & <- & He)%in_map_iff| |? ? ? ? ? ? ? E|? ? ? ? E]; auto.
  - now apply N.eqb_eq, H.
  - rewrite E. congruence.
  - now apply E.
Qed.

Definition equal (e : element) (t : table) := is_identity (compose t (back e)).

Lemma equal_sound e t : good e -> equal e t = true -> same (image t) (act e).
Proof. intros I E x. symmetry. apply I. rewrite <- image_compose. now apply is_identity_spec. Qed.

(* Each point that the elements move, and perhaps others. *)
Definition support (X : list element) :=
  domain (fold_right (fun e => overlay identity (forth e)) Leaf X).

Lemma support_sound X x g : ~ In x (support X) -> span X g -> g x = x.
Proof.
  unfold support. rewrite in_domain. intros H. apply fixed_by_sound. induction X as [|e X IH]; [easy|].
  simpl in *. unfold has, act, image in *. rewrite get_overlay in H.
  destruct (get (forth e) x); [easy|]. rewrite N.eqb_refl. auto.
Qed.
