(** Finding the blocks and the images, and describing a group by its quotient.
    Needs: blocks, orbits, sorting. *)

(* Some lists of points, then each image of an earlier list that does not start at a listed point. *)
Fixpoint translates (X : list element) (depth : nat) (seen : trie unit) (lists : list (list point)) :=
  match depth, lists with
  | S depth, _ :: _ =>
      let visit B '(found, seen) e :=
        if has seen (act e (hd 0 B)) then (found, seen)
        else let C := map (act e) B in (C :: found, fold_right (fun x => set x tt) seen C) in
      let '(found, seen) := fold_left (fun state B => fold_left (visit B) X state) lists ([], seen) in
      lists ++ translates X depth seen (rev_append found [])
  | _, _ => lists
  end.
Definition all_translates X (B : list point) := translates X (length (support X)) (set_of B) [B].

Definition block_of (places : list point) (fixed : trie unit) (B : list point) : block :=
  let e := element_of (combine places B) in
  Block (forth e) (back e) (hd 0 (filter (fun x => has fixed (act e x)) places ++ places)).

Definition invertible (t : table) : option element :=
  let s := trie_of (map (fun x => (image t x, x)) (domain t)) in
  provided (is_identity (compose t s) && is_identity (compose s t)) (Element t s).

Lemma invertible_sound t e : invertible t = Some e -> good e /\ forth e = t.
Proof.
  intros [[Left Right]%andb_prop <-]%provided_sound. rewrite is_identity_spec in Left, Right. split; [|easy].
  intros x y. unfold act. simpl. split; intros <-; now rewrite <- image_compose.
Qed.

Fixpoint all_of {S T} (f : S -> option T) (l : list S) : option (list T) :=
  match l with [] => Some [] | s :: l => bind (f s) (fun t => option_map (cons t) (all_of f l)) end.

Lemma all_of_sound {S T} (f : S -> option T) l : forall m, all_of f l = Some m ->
  (forall s, In s l -> exists t, In t m /\ f s = Some t) /\ (forall t, In t m ->
    exists s, In s l /\ f s = Some t).
Proof.
  induction l as [|s l IH]; simpl; [now intros m [= <-]|]. destruct (f s) as [t|] eqn:E; [|easy].
  destruct (all_of f l) as [m|]; [intros ? [= <-]|easy]. destruct (IH m eq_refl) as [Forth Back]. simpl.
  split; [intros r [<-|(u & ? & ?)%Forth]|intros u [<-|(r & ? & ?)%Back]]; eauto.
Qed.

Section Reduction.
  Context (places : list point) (p p' : point) (blocks : list block) (owner : trie block) (stay : trie unit)
          (factor : description).

  Definition component (t : table) (b c : block) (odd : bool) : table :=
    tabulate (fun x => twist p p' odd (place c (image t (at_place b x)))) places.

  Definition move (t : table) (b : block) : option (block * block * bool) :=
    bind (get owner (image t (mark b))) (fun c =>
      if inside factor (component t b c false) then Some (b, c, false)
      else provided (inside factor (component t b c true)) (b, c, true)).

  Definition breaks (t : table) (b : block) : bool :=
    match get owner (image t (mark b)) with
    | Some c => outside factor (component t b c false) && outside factor (component t b c true)
    | None => true
    end.

  Definition entries '((b, c, odd) : block * block * bool) :=
    (mark b, mark c) :: map (fun x => (at_place b x, at_place c (twist p p' odd x))) (flipped p p').

  Definition image_of (t : table) : option table :=
    bind (all_of (move t) blocks) (fun moves =>
      let listed := flat_map entries moves in
      let others := map (fun y => (y, image t y)) (filter (fun y => negb (has owner y)) (domain t)) in
      let q := trie_of (filter (fun '(y, z) => negb (y =? z)) (listed ++ others)) in
      let agrees y :=
        if has owner y then has stay y || (image q y =? y)
        else negb (has owner (image t y)) && (image q y =? image t y) in
      provided (forallb (fun '(y, z) => image q y =? z) listed && forallb agrees (domain t ++ domain q)) q).

  Context (F : subset) (Factor : sound_factor places p p' F) (Blocks : sound_blocks places blocks)
          (Owner : forall y b, get owner y = Some b <->
            In b blocks /\ exists x, In x places /\ y = at_place b x)
          (Stay : forall y, has stay y = true -> In y (kept p p' blocks))
          (P : list point) (Described : describes F P factor).

  Lemma has_owner y : has owner y = true <-> In y (covered places blocks).
  Proof.
    rewrite has_get, in_covered. split; [intros (b & (Hb & x & Hx & E)%Owner); eauto|].
    intros (b & x & Hb & Hx & E). exists b. apply Owner. eauto.
  Qed.

  Lemma image_of_sound t q : image_of t = Some q -> has_image places p p' blocks F (image t) (image q).
  Proof.
    unfold image_of. destruct (all_of _ _) as [moves|] eqn:Moves; [|easy].
    apply all_of_sound in Moves as [Moves _].
    intros [Tests E]%provided_sound. cbv zeta in Tests. rewrite E in Tests. clear E. tests Tests.
    destruct Tests as [Listed Agrees]. split.
    - intros b (m & Hm & Move)%Moves. unfold move in Move. destruct (get owner _) as [c|] eqn:Hc; [|easy].
      apply Owner in Hc as [Hc _]. simpl in Move.
      assert (exists odd, inside factor (component t b c odd) = true /\ (b, c, odd) = m) as (odd & Inside & <-).
      { destruct (inside factor _) eqn:E; [injection Move; eauto|apply provided_sound in Move; eauto]. }
      assert (Entry : forall y z, In (y, z) (entries (b, c, odd)) -> image q y = z).
      { intros y z I. apply N.eqb_eq, (Listed (y, z)), in_flat_map. eauto. }
      exists c, odd, (image (component t b c odd)).
      repeat split; [easy|now apply Described| |apply Entry; now left|].
      + intros x Hx. unfold component. rewrite image_tabulate. destruct (in_dec _ x places); [|easy].
        now rewrite twist_twice, (at_its_place _ _ Blocks).
      + intros x Hx. apply Entry. right. apply in_map_iff. eauto.
    - split; intros y; rewrite <- !has_owner; intros Hy;
        (destruct (in_dec N.eq_dec y (domain t ++ domain q)) as [A%Agrees|Out];
         [|rewrite in_app_iff in Out; rewrite !image_outside; tauto]).
      + destruct (has owner y); [easy|]. tests A. destruct A as [A E]. now destruct (has owner _).
      + rewrite Hy in A. now apply orb_prop in A as [A%Stay|A%N.eqb_eq].
  Qed.

  Lemma breaks_sound t q b : In b blocks -> has_image places p p' blocks F (image t) q -> breaks t b = false.
  Proof.
    intros Hb [Takes _]. destruct (Takes b Hb)
      as (c & odd & f & Hc & Hf & E & _), (blocks_good _ _ Blocks b Hb) as [_ Hm].
    unfold breaks, mark. rewrite (E _ Hm), (proj2 (Owner _ c)).
    2: { split; [easy|]. eexists. split; [|easy].
         now apply (twist_into _ _ _ _ Factor), (factor_into _ _ _ _ Factor). }
    assert (Inside : F (image (component t b c odd))).
    { apply (has_same _ (factor_group _ _ _ _ Factor) _ _ Hf). intros x. unfold component.
      rewrite image_tabulate.
      destruct (in_dec _ x places); [now rewrite E, (place_at _ _ Blocks), twist_twice|].
      symmetry. now apply (factor_supported _ _ _ _ Factor). }
    apply not_true_is_false.
    intros [A%(outside_sound _ _ _ Described) B%(outside_sound _ _ _ Described)]%andb_prop.
    now destruct odd.
  Qed.
End Reduction.

Definition owners places (blocks : list block) :=
  flat_map (fun b => map (fun x => (at_place b x, b)) places) blocks.

Lemma in_owners places blocks y b :
  In (y, b) (owners places blocks) <-> In b blocks /\ exists x, In x places /\ y = at_place b x.
Proof.
  unfold owners. rewrite in_flat_map. split; [intros (c & Hc & (x & [= <- <-] & Hx)%in_map_iff); eauto|].
  intros (Hb & x & Hx & ->). exists b. rewrite in_map_iff. eauto.
Qed.

Definition comes_first places p p' (fixed : trie unit) (b : block) : bool :=
  let is_fixed x := has fixed (at_place b x) in
  implb (existsb is_fixed places) (is_fixed (marked b)) &&
  implb (existsb is_fixed (flipped p p')) (forallb (fun z => (z =? p') || is_fixed z) places).

(* `factor` describes the group on the first block, given the places to fix. `rest` describes the quotient. *)
Definition reduce (places : list point) (p p' : point) (lists : list (list point))
    (factor : list point -> option description) (rest : group_evidence) (X : list element) (P : list point) :=
  let fixed := set_of P in
  let first := block_of places fixed places in
  let blocks := map (block_of places fixed) (places :: lists) in
  let owner := trie_of (owners places blocks) in
  let own b := factor (pattern places fixed b) in
  bind (own first) (fun tests =>
  let image := image_of places p p' blocks owner (set_of (kept p p' blocks)) tests in
  bind (all_of (fun e => bind (image (forth e)) invertible) X) (fun Y =>
  bind (describe rest Y P) (fun quotient =>
  let is_reached := has (reached Y (mark first)) in
  let is_place := has (set_of places) in
  let passes (test : table -> bool) t := match image t with Some q => test q | None => false end in
  provided
    (is_identity (forwards first) && distinct (map fst (owners places blocks)) && distinct (map mark blocks) &&
     forallb (fun b => is_place (marked b) && is_reached (mark b) && comes_first places p p' fixed b &&
                       if own b then true else false) blocks)
    (Description (passes (inside quotient))
       (fun t => existsb (breaks places p p' owner tests t) blocks || passes (outside quotient) t)
       (factors quotient ++ flat_map (fun b => match own b with Some d => factors d | None => [] end) blocks)
       None)))).

Lemma reduce_sound F places p p' lists factor rest X P d : Forall good X -> sound_factor places p p' F ->
  subgroup F (span X) -> (forall Q d, factor Q = Some d -> describes F Q d) ->
  reduce places p p' lists factor rest X P = Some d -> describes (span X) P d.
Proof.
  intros HX Factor Sub Own. unfold reduce. set (first := block_of _ _ places).
  set (blocks := map _ (places :: lists)).
  assert (Start : In first blocks) by now left.
  assert (Good : forall b, In b blocks -> inverse (at_place b) (place b))
    by (intros b (B & <- & _)%in_map_iff; apply good_element_of).
  clearbody first blocks. destruct (factor _) as [tests|] eqn:Described;
    [apply Own in Described; cbn [bind]|easy].
  destruct (all_of _ X) as [Y|] eqn:Images; [apply all_of_sound in Images as [Forth Back]; cbn [bind]|easy].
  destruct (describe rest Y P) as [quotient|] eqn:Rest; [|easy]. intros [Tests <-]%provided_sound. tests Tests.
  destruct Tests as [[[One Disjoint%distinct_sound] Marks%distinct_sound%NoDup_map_inv] Each].
  pose proof (fun y b => iff_trans (get_trie_of _ y b Disjoint) (in_owners _ _ _ _)) as Owner.
  assert (Blocks : sound_blocks places blocks).
  { split; [easy| |].
    - intros b Hb. split; [auto|]. apply Each in Hb. tests Hb. now apply has_set_of.
    - intros b c x z Hb Hc Hx Hz E. enough (Some b = Some c) by congruence.
      rewrite <- (proj2 (Owner (at_place b x) b)), <- (proj2 (Owner (at_place b x) c)); eauto. }
  pose proof (image_of_sound _ _ _ _ _ _ _ _ Blocks Owner
    (fun y => proj1 (has_set_of (kept p p' blocks) y)) _ Described) as Image.
  pose proof (image_homomorphism _ _ _ _ _ Factor Blocks) as Hom. set (R := has_image _ _ _ _ _) in *.
  assert (Pair : forall e f, bind (image_of places p p' blocks (trie_of (owners places blocks))
            (set_of (kept p p' blocks)) tests (forth e)) invertible = Some f -> good f /\ R (act e) (act f)).
  { intros e f. destruct (image_of _ _ _ _ _ _ _ _) eqn:E; [|easy]. intros [Hf <-]%invertible_sound.
    split; [easy|now apply Image]. }
  assert (HY : Forall good Y) by (apply Forall_forall; now intros f (e & _ & E%Pair)%Back).
  apply describe_sound in Rest; [|easy]. pose proof (span_group _ HX) as HG. pose proof (span_group _ HY) as HQ.
  assert (Total : forall g, span X g -> exists q, span Y q /\ R g q).
  { apply images_exist; try apply Hom; [easy|intros g q h H E; now apply (image_same _ Hom g q)|].
    intros e (f & Hf & [_ E]%Pair)%Forth. eauto. }
  assert (Onto : forall q, span Y q -> exists g, span X g /\ R g q).
  { apply (images_exist (fun q g => R g q));
      [easy|intros q g r H E; now apply (image_same _ Hom g q)|apply Hom| |].
    - intros. now apply Hom.
    - intros f (e & He & [_ E]%Pair)%Back. eauto. }
  assert (Kernel : forall a, R a identity -> span X a).
  { apply (kernel_within _ _ _ _ _ Factor Blocks _ HG). intros b f Hb. pose proof (Each _ Hb) as E. tests E.
    destruct (tree_orbit _ _ _ (mark b) HQ (reached_sound _ Y (mark first) (within_span _ HY)))
      as (q & (g & Hg & Rg)%Onto & M); [easy|].
    apply (copy_moved _ _ _ _ _ Factor Blocks _ g q first b); auto. rewrite is_identity_spec in One.
    intros k Hk%Sub. apply (has_same _ HG _ _ Hk). intros x. unfold copy, at_place. rewrite One. f_equal.
    now apply Good, One. }
  pose proof (member_by_image R _ _ Hom HG Total Onto HQ Kernel) as Member.
  assert (First : forall b x, In b blocks -> In x places -> In (at_place b x) P ->
            In (mark b) P /\ (In x (flipped p p') -> forall z, In z places -> z = p' \/ In (at_place b z) P)).
  { intros b x E%Each Hx HP%has_set_of. unfold comes_first in E. tests E. destruct E as [[_ [A B]] _].
    rewrite implb_true_iff, existsb_exists in A, B. rewrite forallb_forall in B.
    split; [apply has_set_of; eauto|].
    intros Hf z Hz. rewrite <- N.eqb_eq, <- has_set_of. apply orb_prop. eauto. }
  split; cbn [inside outside factors spanning]; [| | |easy].
  - intros t. destruct (image_of _ _ _ _ _ _ _ t) eqn:E; [|easy]. intros Hq.
    now apply (Member _ _ (Image _ _ E)), Rest.
  - intros t [(b & Hb & Broken)%existsb_exists|Out]%orb_prop Ht.
    + apply Total in Ht as (q & _ & Rq).
      now rewrite (breaks_sound _ _ _ _ _ _ _ Factor Blocks Owner _ Described t q b) in Broken.
    + destruct (image_of _ _ _ _ _ _ _ t) eqn:E; [|easy].
      now apply (outside_sound _ _ _ Rest _ Out), (Member _ _ (Image _ _ E)).
  - rewrite multiplied_app. apply (order_by_quotient R _ _ Hom HG Total Onto HQ Kernel); [| |apply Rest|].
    + now apply image_fixes.
    + intros q [Hq Fixes]. destruct (Onto q Hq) as (g & _ & Rg).
      destruct (lift_fixes _ _ _ _ _ Factor Blocks P First q g Rg Fixes) as (k & Rk & Fk).
      exists k. split; [split; [now apply (Member _ _ Rk)|easy]|easy].
    + apply (kernel_order _ _ _ _ _ Factor Blocks). intros b E%Each. tests E.
      destruct (factor _) eqn:Hb; [now apply Own|easy].
Qed.
