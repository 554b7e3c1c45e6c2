(** What Jordan's step and the wreath step share: a copy of one group on each of some blocks.
    Needs: quotients, swaps. *)

(* A block is the image of the first, place by place. A place is named by its point in the first block. *)
Record block := Block { forwards : table; backwards : table; marked : point }.
Definition at_place (b : block) : permutation := image (forwards b).
Definition place (b : block) : permutation := image (backwards b).
Definition mark (b : block) := at_place b (marked b).
Definition copy (b : block) (f : permutation) : permutation := place b ** f ** at_place b.

(* In Jordan's step the places p and p' are swapped to make a component even. In a wreath step p = p'. *)
Section Blocks.
  Context (places : list point) (p p' : point) (blocks : list block).

  Definition flipped := if p =? p' then [] else [p; p'].
  Definition twist (odd : bool) : permutation := if odd then swap p p' else identity.
  Definition covered := flat_map (fun b => map (at_place b) places) blocks.
  Definition kept := flat_map (fun b => mark b :: map (at_place b) flipped) blocks.

  Lemma twist_twice odd x : twist odd (twist odd x) = x.
  Proof. destruct odd; [apply swap_twice|easy]. Qed.

  Lemma twist_xorb a b x : twist (xorb a b) x = twist b (twist a x).
  Proof. destruct a, b; simpl; now rewrite ?swap_twice. Qed.

  Lemma twist_injective odd : injective (twist odd).
  Proof. intros x y E. now rewrite <- (twist_twice odd x), E, twist_twice. Qed.

  Lemma twist_supported odd : supported flipped (twist odd).
  Proof. intros x. unfold flipped. destruct odd; [simpl|easy]. compare_points; simpl; intuition congruence. Qed.

  Lemma in_covered y : In y covered <-> exists b x, In b blocks /\ In x places /\ y = at_place b x.
  Proof.
    unfold covered. rewrite in_flat_map. split; [intros (b & Hb & (x & <- & Hx)%in_map_iff); eauto|].
    intros (b & x & Hb & Hx & ->). eauto using in_map.
  Qed.

  Context (F : subset).

  (* g takes the block b to c with the component f, twisted or not; its image q keeps only c and the twist. *)
  Definition takes (g q : permutation) (b : block) := exists c odd f, In c blocks /\ F f /\
    (forall x, In x places -> g (at_place b x) = at_place c (twist odd (f x))) /\
    q (mark b) = mark c /\ forall x, In x flipped -> q (at_place b x) = at_place c (twist odd x).

  Definition has_image (g q : permutation) :=
    (forall b, In b blocks -> takes g q b) /\
    (forall y, ~ In y covered -> ~ In (g y) covered /\ q y = g y) /\
    (forall y, In y covered -> ~ In y kept -> q y = y).

  Record sound_factor : Prop := {
    factor_group : is_group F;
    factor_supported : forall f, F f -> supported places f;
    flipped_places : incl flipped places;
    twist_normalises : forall f, F f -> F (swap p p' ** f ** swap p p');
    twist_outside : F (swap p p') -> p = p' }.

  Record sound_blocks : Prop := {
    blocks_distinct : NoDup blocks;
    blocks_good : forall b, In b blocks -> inverse (at_place b) (place b) /\ In (marked b) places;
    blocks_apart : forall b c x z, In b blocks -> In c blocks -> In x places -> In z places ->
      at_place b x = at_place c z -> b = c }.

  Context (Factor : sound_factor) (Blocks : sound_blocks).
  Let HF := factor_group Factor.
  Let Apart := blocks_apart Blocks.

  Lemma place_at b x : In b blocks -> place b (at_place b x) = x.
  Proof. intros Hb. now apply (blocks_good Blocks). Qed.

  Lemma at_its_place b y : In b blocks -> at_place b (place b y) = y.
  Proof. intros Hb. now apply (blocks_good Blocks). Qed.

  Lemma at_injective b : In b blocks -> injective (at_place b).
  Proof. intros Hb x y E. now rewrite <- (place_at b x), E, place_at. Qed.

  Lemma same_mark b c : In b blocks -> In c blocks -> mark b = mark c -> b = c.
  Proof. intros Hb Hc. apply Apart; auto; now apply Blocks. Qed.

  Lemma factor_into f x : F f -> In x places -> In (f x) places.
  Proof. intros Hf. apply supported_into; [now apply (member_injective F)|now apply Factor]. Qed.

  Lemma twist_places odd : supported places (twist odd).
  Proof. intros x Hx. apply twist_supported. contradict Hx. now apply Factor. Qed.

  Lemma twist_into odd x : In x places -> In (twist odd x) places.
  Proof. apply supported_into; [apply twist_injective|apply twist_places]. Qed.

  Lemma twisted odd f : F f -> F (twist odd ** f ** twist odd).
  Proof. destruct odd; [apply Factor|easy]. Qed.

  Local Hint Resolve factor_into twist_into : core.

  Lemma twist_unique a b f g : F f -> F g -> (forall x, In x places -> twist a (f x) = twist b (g x)) ->
    same (twist a) (twist b).
  Proof.
    intros Hf Hg E. assert (Both : F (twist (xorb a b))).
    { apply (has_left_quotient _ f _ HF Hf), (has_same _ HF _ _ Hg). intros x. rewrite twist_xorb.
      destruct (in_dec N.eq_dec x places) as [Hx|Hx]; [now rewrite E, twist_twice|].
      now rewrite (factor_supported Factor f), (factor_supported Factor g), !(twist_places _ x). }
    intros x. destruct a, b; try easy; apply (twist_outside Factor) in Both; simpl; rewrite Both;
      compare_points.
  Qed.

  Lemma kept_cases y : ~ In y covered \/ (In y covered /\ ~ In y kept) \/
    exists b, In b blocks /\ (y = mark b \/ exists x, In x flipped /\ y = at_place b x).
  Proof.
    destruct (in_dec N.eq_dec y kept) as [(b & Hb & [<-|(x & <- & Hx)%in_map_iff])%in_flat_map|]; eauto 8.
    destruct (in_dec N.eq_dec y covered); auto.
  Qed.

  Lemma image_homomorphism : homomorphism has_image.
  Proof.
    split.
    - intros g q h r (Takes & Out & Rest) Eg Eq. split; [|split; intros y; rewrite ?Eg, Eq; auto].
      intros b (c & odd & f & Hc & Hf & E & M & K)%Takes. exists c, odd, f.
      repeat split; intros; rewrite ?Eg, ?Eq; auto.
    - split; [|easy]. intros b Hb. exists b, false, identity. repeat split; auto. apply HF.
    - intros g q h r (Takes & Out & Rest) (Takes' & Out' & Rest'). split; [|split].
      + intros b (c & odd & f & (d & odd' & f' & Hd & Hf' & E' & M' & K')%Takes' & Hf & E & M & K)%Takes.
        exists d, (xorb odd odd'), (f ** twist odd ** f' ** twist odd). repeat split; [easy| | |congruence|].
        * exact (has_product _ HF _ _ Hf (twisted odd _ Hf')).
        * intros x Hx. rewrite E, E', twist_xorb, twist_twice; auto.
        * intros x Hx. rewrite K, K', twist_xorb; auto.
          apply supported_into; auto using twist_injective, twist_supported.
      + intros y [Hy ->]%Out. now apply Out'.
      + intros y Hy Dropped. now rewrite Rest, Rest'.
    - intros g q r (Takes & Out & Rest) (Takes' & Out' & Rest') y.
      destruct (kept_cases y) as [Hy|[[Hy Dropped]|(b & Hb & Hy)]].
      + now rewrite (proj2 (Out y Hy)), (proj2 (Out' y Hy)).
      + now rewrite Rest, Rest'.
      + destruct (Takes b Hb) as (c & odd & f & Hc & Hf & E & M & K), (Takes' b Hb)
          as (d & odd' & f' & Hd & Hf' & E' & M' & K').
        destruct (blocks_good Blocks b Hb) as [_ Hm]. assert (c = d) as <-.
        { apply (Apart c d (twist odd (f (marked b))) (twist odd' (f' (marked b)))); auto.
          now rewrite <- E, <- E'. }
        destruct Hy as [->|(x & Hx & ->)]; [congruence|]. rewrite K, K' by easy. f_equal.
        apply (twist_unique _ _ _ _ Hf Hf'). intros z Hz. apply (at_injective c Hc). now rewrite <- E, <- E'.
  Qed.

  Definition in_block (b : block) (y : point) := In (place b y) places.

  Lemma block_cases b y : In b blocks -> ~ in_block b y \/ exists x, In x places /\ y = at_place b x.
  Proof.
    intros Hb. destruct (in_dec N.eq_dec (place b y) places); [right|now left].
    exists (place b y). now rewrite at_its_place.
  Qed.

  Lemma in_one_block b c x : In b blocks -> In c blocks -> In x places -> in_block b (at_place c x) -> b = c.
  Proof. intros Hb Hc Hx I. apply (Apart b c _ x Hb Hc I Hx). now apply at_its_place. Qed.

  Lemma copy_in b f x : In b blocks -> copy b f (at_place b x) = at_place b (f x).
  Proof. intros Hb. unfold copy. now rewrite place_at. Qed.

  Lemma copy_out b f y : In b blocks -> F f -> ~ in_block b y -> copy b f y = y.
  Proof. intros Hb Hf Hy. unfold copy. now rewrite (factor_supported Factor f), at_its_place. Qed.

  Lemma uncovered b y : In b blocks -> ~ In y covered -> ~ in_block b y.
  Proof. intros Hb Hy I. apply Hy, in_covered. exists b, (place b y). now rewrite at_its_place. Qed.

  Lemma copy_image b f : In b blocks -> F f -> has_image (copy b f) identity.
  Proof.
    intros Hb Hf. split; [|split; [|easy]].
    - intros c Hc. destruct (blocks_good Blocks c Hc) as [_ Hm].
      destruct (in_dec N.eq_dec (place b (mark c)) places) as [<-%in_one_block|Other]; auto.
      + exists b, false, f. repeat split; auto. intros x _. now rewrite copy_in.
      + exists c, false, identity. repeat split; [easy|apply HF|]. intros x Hx. apply copy_out; auto.
        intros <-%in_one_block; auto. apply Other. unfold mark. now rewrite place_at.
    - intros y Hy. rewrite copy_out; auto using uncovered.
  Qed.

  Lemma kernel_component a b : has_image a identity -> In b blocks ->
    exists f, F f /\ forall x, In x places -> a (at_place b x) = at_place b (f x).
  Proof.
    intros [Takes _] Hb. destruct (Takes b Hb) as (c & odd & f & Hc & Hf & E & <-%same_mark & K); auto.
    exists f. split; [easy|]. intros x Hx. rewrite E by easy.
    destruct (in_dec N.eq_dec (f x) flipped); [now rewrite <- K|now rewrite twist_supported].
  Qed.

  (* The elements of the kernel that move only points of these blocks. *)
  Definition kernel_on (some : list block) : subset :=
    fun a => has_image a identity /\ forall y, (forall b, In b some -> ~ in_block b y) -> a y = y.

  Lemma kernel_whole a : has_image a identity -> kernel_on blocks a.
  Proof.
    intros Ha. split; [easy|]. intros y Hy. symmetry. apply Ha. intros (b & x & Hb & Hx & ->)%in_covered.
    apply (Hy b Hb). unfold in_block. now rewrite place_at.
  Qed.

  Lemma peel b some a : In b blocks -> kernel_on (b :: some) a -> exists f h, F f /\ kernel_on some h /\
    same a (h ** copy b f) /\ (forall x, In x places -> a (at_place b x) = at_place b (f x)) /\
    forall y, a y = y -> h y = y.
  Proof.
    intros Hb [Ha Still]. destruct (kernel_component a b Ha Hb) as (f & Hf & E).
    destruct (has_inverse _ HF _ Hf) as (k & Hk & Left & Right). exists f, (a ** copy b k).
    assert (Fixed : forall y, (~ in_block b y -> a y = y) -> copy b k (a y) = y).
    { intros y Hy. destruct (block_cases b y Hb) as [Out|(x & Hx & ->)]; [now rewrite Hy, copy_out|].
      now rewrite E, copy_in, Left. }
    split; [easy|]. split; [split|split; [|auto]].
    - exact (image_product _ image_homomorphism _ _ _ _ Ha (copy_image b k Hb Hk)).
    - intros y Hy. apply Fixed. intros Out. apply Still. intros c [<-|]; auto.
    - intros y. unfold copy. now rewrite place_at, Right, at_its_place.
  Qed.

  Lemma kernel_within G : is_group G -> (forall b f, In b blocks -> F f -> G (copy b f)) ->
    forall a, has_image a identity -> G a.
  Proof.
    intros HG Copies a Ha%kernel_whole. revert a Ha. generalize (incl_refl blocks). generalize blocks at 1 3.
    intros some. induction some as [|b some IH]; intros I a Ha.
    - apply (has_same _ HG _ _ (has_one _ HG)). intros y. now apply Ha.
    - apply incl_cons_inv in I as [Hb I]. destruct (peel b some a Hb Ha) as (f & h & Hf & Hh%(IH I) & E & _).
      exact (has_same _ HG _ _ (has_product _ HG _ _ Hh (Copies b f Hb Hf)) E).
  Qed.

  (* A member of G that takes one block to another conjugates the one copy to the other. *)
  Lemma copy_moved G g q b c : is_group G -> G g -> has_image g q -> In b blocks -> In c blocks ->
    q (mark b) = mark c -> (forall f, F f -> G (copy b f)) -> forall f, F f -> G (copy c f).
  Proof.
    intros HG Hg [Takes _] Hb Hc M Copies k Hk. destruct (Takes b Hb) as (d & odd & f & Hd & Hf & E & M' & _).
    assert (d = c) as -> by (apply same_mark; congruence).
    destruct (has_inverse _ HF _ Hf) as (i & Hi & _ & Right).
    pose proof (has_product _ HF _ _ (has_product _ HF _ _ Hf (twisted odd _ Hk)) Hi) as Hm. cbv beta in Hm.
    apply (has_left_quotient _ g _ HG Hg), (has_same _ HG _ _ (has_product _ HG _ _ (Copies _ Hm) Hg)).
    intros y. destruct (block_cases b y Hb) as [Out|(x & Hx & ->)].
    - rewrite (copy_out b _ y Hb Hm Out).
      destruct (block_cases c (g y) Hc) as [|(z & Hz & Ez)]; [now apply copy_out|].
      rewrite <- (twist_twice odd z), <- (Right (twist odd z)), <- E in Ez by auto.
      apply (member_injective _ _ HG Hg) in Ez. destruct Out. unfold in_block. rewrite Ez, place_at; auto.
    - rewrite copy_in, !E, copy_in, Right, twist_twice; auto 7.
  Qed.

  Context (P : list point).

  Definition pattern (fixed : trie unit) (b : block) := filter (fun x => has fixed (at_place b x)) places.

  Lemma in_pattern b x : In x (pattern (set_of P) b) <-> In x places /\ In (at_place b x) P.
  Proof. unfold pattern. now rewrite filter_In, has_set_of. Qed.

  Lemma kernel_order (n : block -> list N) :
    (forall b, In b blocks -> counts (stabiliser F (pattern (set_of P) b)) (multiplied (n b))) ->
    counts (stabiliser (fun a => has_image a identity) P) (multiplied (flat_map n blocks)).
  Proof.
    intros Counted. pose proof image_homomorphism as Hom.
    apply order_iff with (stabiliser (kernel_on blocks) P).
    2: { intros a. split; intros [Ha Fixes]; (split; [|easy]); [now apply kernel_whole|apply Ha]. }
    generalize (blocks_distinct Blocks) (incl_refl blocks). generalize blocks at 1 2 4 5.
    induction 1 as [|b some New _ IH]; intros I.
    { apply order_single with identity. intros a. split; [intros [[_ Ha] _] y; now apply Ha|]. intros E.
      split; [split|]; [now apply (image_same _ Hom _ _ _ _ (image_one _ Hom))|intros y _; apply E..]. }
    apply incl_cons_inv in I as [Hb I]. cbn [flat_map]. rewrite multiplied_app.
    destruct (Counted b Hb) as (fs & Distinct & <- & Listed).
    assert (Own : forall f, In f fs ->
      stabiliser F (pattern (set_of P) b) f) by (intros; now apply Listed, (In_InA _)).
    assert (Still : forall h x, kernel_on some h -> In x places -> h (at_place b x) = at_place b x).
    { intros h x [_ Hh] Hx. apply Hh. intros c Hc ->%in_one_block; auto. }
    eapply order_iff; [apply (order_parts same fs
      (fun f => coset (stabiliser (kernel_on some) P) (copy b f)) _ Distinct)|].
    - intros f [Hf _]%Own. apply order_coset; [|now apply IH].
      intros y z E%(at_injective b Hb)%(member_injective _ _ HF Hf).
      now rewrite <- (at_its_place b y), E, at_its_place.
    - intros f k a [Hf _]%Own [Hk _]%Own (h & [Hh _] & E) (h' & [Hh' _] & E') x.
      destruct (in_dec N.eq_dec x places);
        [|now rewrite (factor_supported Factor f), (factor_supported Factor k)].
      apply (at_injective b Hb). specialize (E (at_place b x)). rewrite E' in E. cbv beta in E.
      now rewrite (Still h), (Still h'), !copy_in in E.
    - intros a. split.
      + intros [Ha Fixes]. destruct (peel b some a Hb Ha) as (f & h & Hf & Hh & E & Component & Fixed).
        assert (InA same f fs) as (k & Ek & Hk)%InA_alt.
        { apply Listed. split; [easy|]. intros x [Hx HP]%in_pattern. apply (at_injective b Hb).
          rewrite <- Component; auto. }
        exists k. split; [easy|]. exists h. split; [split; [easy|intros y Hy; auto]|].
        intros y. rewrite E. unfold copy. now rewrite Ek.
      + intros (f & [Hf Ff]%Own & h & [[Hh Sh] Fh] & E). split; [split|].
        * now apply (image_same _ Hom _ _ _ _ (image_product _ Hom _ _ _ _ Hh (copy_image b f Hb Hf))).
        * intros y Hy. rewrite E, Sh, copy_out; auto using in_eq, in_cons.
        * intros y Hy. rewrite E, Fh by easy.
          destruct (block_cases b y Hb) as [|(x & Hx & ->)]; [now apply copy_out|].
          rewrite copy_in, Ff; auto. now apply in_pattern.
  Qed.

  (* The points of P come first: so a block that meets P has its mark there, and is full if the twist does. *)
  Context (First : forall b x, In b blocks -> In x places -> In (at_place b x) P ->
            In (mark b) P /\ (In x flipped -> forall z, In z places -> z = p' \/ In (at_place b z) P)).

  Lemma image_fixes g q : has_image g q -> fixes g P -> fixes q P.
  Proof.
    intros (Takes & Out & Rest) Fixes y HP. destruct (kept_cases y) as [Hy|[[Hy Dropped]|(b & Hb & Hy)]].
    - rewrite (proj2 (Out y Hy)). auto.
    - auto.
    - destruct (Takes b Hb) as (c & odd & f & Hc & Hf & E & M & K), (blocks_good Blocks b Hb) as [_ Hm].
      assert (Stays : forall x, In x places -> In (at_place b x) P -> c = b).
      { intros x Hx Fx%Fixes. rewrite E in Fx by easy. apply Apart in Fx; auto. }
      destruct Hy as [->|(x & Hx & ->)]; [now rewrite M, (Stays _ Hm HP)|].
      pose proof (flipped_places Factor _ Hx) as Px. pose proof (Stays x Px HP) as ->. rewrite K by easy.
      f_equal.
      assert (Others : forall z, In z places -> z <> p' -> twist odd (f z) = z).
      { intros z Hz Ne. destruct (proj2 (First b x Hb Px HP) Hx z Hz) as [|Fz%Fixes]; [easy|].
        apply (at_injective b Hb). now rewrite <- E. }
      apply (twist_unique odd false f identity Hf (has_one _ HF)). intros z Hz. simpl.
      destruct (N.eq_dec z p') as [->|]; [|auto]. destruct (N.eq_dec (twist odd (f p')) p') as [|Ne]; [easy|].
      apply Others in Ne; [|auto]. now apply twist_injective, (member_injective _ _ HF Hf) in Ne.
  Qed.

  Lemma lift_fixes q g : has_image g q -> fixes q P -> exists k, has_image k q /\ fixes k P.
  Proof.
    intros Hg Fixes. generalize (incl_refl P). generalize P at 1 3. intros some.
    induction some as [|y some IH]; [now exists g|]. intros [HP I]%incl_cons_inv.
    destruct (IH I) as (k & Hk & Fk). pose proof Hk as (Takes & Out & _).
    destruct (in_dec N.eq_dec y covered) as [(b & x & Hb & Hx & ->)%in_covered|[_ E]%Out].
    2: { exists k. split; [easy|]. intros z [<-|]; [rewrite <- E|]; auto. }
    destruct (Takes b Hb) as (c & odd & f & Hc & Hf & E & M & K), (has_inverse _ HF _ Hf)
      as (i & Hi & _ & Right).
    rewrite Fixes in M by now apply (First b x). apply same_mark in M as <-; [|easy..]. exists (copy b i ** k).
    split; [exact (image_product _ image_homomorphism _ _ _ _ (copy_image b i Hb Hi) Hk)|].
    assert (Tidy : forall z, In z places -> In (at_place b z) P -> k (copy b i (at_place b z)) = at_place b z).
    { intros z Hz Pz. rewrite copy_in, E, Right by auto.
      destruct (in_dec N.eq_dec z flipped); [rewrite <- K; auto|now rewrite twist_supported]. }
    intros y [<-|Hy]; [auto|]. destruct (block_cases b y Hb) as [|(z & Hz & ->)]; [rewrite copy_out|]; auto.
  Qed.
End Blocks.
