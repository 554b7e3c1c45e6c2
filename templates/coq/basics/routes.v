(** Products that are kept as lists of their factors. Needs: elements. *)

(* The last factor comes first, so that the routes of a tree share their tails. *)
Definition route := list element.
Definition along (w : route) : permutation := fun x => fold_right act x w.
Definition product : route -> element := fold_right (fun e f => mul f e) one.
Definition table_along : route -> table := fold_right (fun e t => compose t (forth e)) Leaf.
Definition divide (w : route) : table -> table := fold_left (fun t e => compose t (back e)) w.

Lemma along_app v w x : along (v ++ w) x = along v (along w x).
Proof. apply fold_right_app. Qed.

Lemma act_product w x : act (product w) x = along w x.
Proof. induction w as [|e w IH]; simpl; [easy|]. now rewrite act_mul, IH. Qed.

Lemma image_along w x : image (table_along w) x = along w x.
Proof. induction w as [|e w IH]; simpl; [easy|]. now rewrite image_compose, IH. Qed.

Lemma along_divide w : Forall good w -> forall t x, along w (image (divide w t) x) = image t x.
Proof.
  induction 1 as [|e w He _ IH]; intros t x; simpl; [easy|]. now rewrite IH, image_compose, forth_back.
Qed.

Lemma product_within H w : is_group H -> Forall (within H) w -> within H (product w).
Proof. intros HH. induction 1; simpl; auto using within_one, within_mul. Qed.

Lemma along_within H w : is_group H -> Forall (within H) w -> H (along w).
Proof.
  intros HH [Hw _]%(product_within _ _ HH). apply (has_same _ HH _ _ Hw). intros x. now rewrite act_product.
Qed.

Lemma along_injective w : Forall good w -> injective (along w).
Proof.
  intros Hw. apply (member_injective _ _ (span_group _ Hw)), along_within; auto using span_group, within_span.
Qed.

Fixpoint repeated (g : permutation) (n : nat) (x : point) :=
  match n with O => x | S n => g (repeated g n x) end.

Lemma repeated_add g m n x : repeated g (m + n) x = repeated g m (repeated g n x).
Proof. induction m; simpl; congruence. Qed.

Lemma comes_back g D x : injective g -> (forall y, ~ In y D -> g y = y) -> exists n, g (repeated g n x) = x.
Proof.
  intros Injective Outside. destruct (in_dec N.eq_dec x D) as [Hx|]; [|exists O; simpl; auto].
  assert (Inside : forall n, In (repeated g n x) D).
  { induction n as [|n IH]; [easy|]. destruct (in_dec N.eq_dec (repeated g (S n) x) D) as [|Out]; [easy|].
    apply Outside, Injective in Out. now rewrite Out. }
  enough (K : forall k, (exists n, g (repeated g n x) = x) \/
     exists l, length l = k /\ NoDup (repeated g k x :: l) /\ (In x (repeated g k x :: l)) /\
       forall y, In y (repeated g k x :: l) -> In y D /\ (y = x \/ exists z, In z l /\ y = g z)).
  { destruct (K (length D)) as [|(l & Length & Distinct & _ & Hl)]; [easy|].
    apply NoDup_incl_length with (l' := D) in Distinct; [|intros y Hy; now apply Hl].
    simpl in Distinct. rewrite Length in Distinct. now apply Nat.nle_succ_diag_l in Distinct. }
  induction k as [|k [|(l & Length & Distinct & Start & Hl)]]; [right|now left|].
  - exists []. repeat split; simpl in *; intuition (subst; auto). repeat constructor. easy.
  - destruct (in_dec N.eq_dec (repeated g (S k) x) (repeated g k x :: l)) as [Old%Hl|New].
    + destruct Old as [_ [E|(z & Hz & <-%Injective)]]; [left; now exists k|now inversion Distinct].
    + right. exists (repeated g k x :: l). split; [simpl; congruence|]. split; [now constructor|].
      split; [now right|]. intros y [<-|[Hy [|(z & Hz & E)]]%Hl]; (split; [auto|simpl; eauto]).
Qed.

(* As the groups are finite, an inverse is a power, and so each member is a product of generators. *)
Lemma inverse_route X v : Forall good X -> incl v X -> exists w, incl w X /\ same (along (v ++ w)) identity.
Proof.
  intros HX Hv. pose proof (span_group _ HX) as HH.
  assert (Member : forall w, incl w X -> span X (along w)).
  { intros w Hw. apply (along_within _ _ HH). now apply (incl_Forall Hw), within_span. }
  enough (K : forall D, exists w, incl w X /\ fixes (along (v ++ w)) D).
  { destruct (K (support X)) as (w & Hw & Fixes). exists w. split; [easy|]. intros x.
    destruct (in_dec N.eq_dec x (support X)); [auto|]. apply (support_sound X); auto using incl_app. }
  induction D as [|x D (w & Hw & Fixes)]; [now exists []|]. pose proof (incl_app Hv Hw) as Hu.
  destruct (comes_back (along (v ++ w)) (support X) x) as [n Back].
  { apply (member_injective _ _ HH); auto. } { intros y Hy. apply (support_sound X); auto. }
  assert (exists u, incl u X /\ same (along u) (repeated (along (v ++ w)) n)) as (u & Iu & E).
  { clear Back. induction n as [|n (u & Iu & E)]; [now exists []|]. exists ((v ++ w) ++ u).
    split; [now apply incl_app|]. intros y. now rewrite along_app, E. }
  exists (w ++ u). split; [now apply incl_app|]. intros y Hy. rewrite app_assoc, along_app, E.
  destruct Hy as [<-|Hy%Fixes]; [easy|]. clear Back E. replace (repeated _ n y) with y; [easy|].
  induction n; simpl; congruence.
Qed.

Lemma span_induction X (P : subset) : Forall good X ->
  (forall g h, P g -> same h g -> P h) -> P identity -> (forall g e, In e X -> P g -> P (g ** act e)) ->
  subgroup (span X) P.
Proof.
  intros HX Same One Step g Hg. enough (exists w, incl w X /\ same g (along w)) as (w & Hw & E).
  { apply Same with (along w); [clear E|easy]. induction w as [|e w IH]; [easy|].
    apply incl_cons_inv in Hw as [He Hw]. exact (Step _ _ He (IH Hw)). }
  induction Hg as [g (e & <- & He)%in_map_iff| |g h k _ (v & Hv & Ev) _ (w & Hw & Ew) E|g h _ (v & Hv & Ev) I].
  - exists [e]. split; [now intros ? [<-|[]]|easy].
  - now exists [].
  - exists (w ++ v). split; [now apply incl_app|]. intros x. now rewrite E, along_app, Ew, Ev.
  - destruct (inverse_route X v HX Hv) as (w & Hw & E). exists w. split; [easy|].
    intros x. apply I. now rewrite Ev, <- along_app.
Qed.
