(** Sims's double-coset test, on points or on blocks. Needs: chains. *)

(* Generators for the stabilisers in H of some points. *)
Definition stabilisers := list (point * list element).
Definition generates (H : subset) '((r, C) : point * list element) :=
  Forall (within H) C /\ forall h, H h -> h r = r -> span C h.

(* For each point, its orbit under those of X that fix the earlier ones. *)
Fixpoint lower_bound (X : list element) (base : list point) : list level :=
  match base with
  | [] => []
  | b :: base => Level b X (reached X b) :: lower_bound (filter (fun e => act e b =? b) X) base
  end.

Lemma lower_bound_top X base : incl (top (lower_bound X base)) X.
Proof. now destruct base. Qed.

Lemma lower_bound_nested base : forall X, Forall good X -> nested (lower_bound X base).
Proof.
  induction base as [|b base IH]; intros X HX; [easy|]. cbn [lower_bound nested generators root transversal].
  split; [easy|]. split; [now apply reached_sound, within_span|]. split; [|split].
  - apply span_incl. now intros e He%lower_bound_top%filter_In.
  - apply forallb_forall. now intros e He%lower_bound_top%filter_In.
  - apply IH. exact (incl_Forall (incl_filter _ _) HX).
Qed.

Inductive suborbit := Suborbit (r : point) (positions : list N) (base : list point) (strong : list N).

Definition claimed (known : values) '(Suborbit r positions _ _) := (r, select known positions).

Definition check_suborbit known (named : list N) (chain : list level) '(Suborbit r positions base strong) :=
  let X := select known named in
  built_from known named positions && fixed_by (select known positions) r &&
    built_from known positions strong &&
  (size (Level r X (reached X r) :: lower_bound (select known strong) base) =? size chain).

Lemma check_suborbit_sound G known named chain s : sound_values G known -> sound_state known (named, chain) ->
  check_suborbit known named chain s = true -> generates (span (select known named)) (claimed known s).
Proof.
  destruct s as [r positions base strong]. intros HK C Tests. unfold check_suborbit in Tests. tests Tests.
  destruct Tests as [[[HC%(built_from_sound _ _ _ _ HK) Fixed] HT%(built_from_sound _ _ _ _ HK)] Size].
  split; [easy|]. pose proof (fun l => select_good _ _ l HK) as Good.
  assert (Lower : subgroup (span (top (lower_bound (select known strong) base)))
    (span (select known positions))).
  { intros g Hg. apply (span_within _ _ (span_group _ (Good _)) HT). revert g Hg.
    apply span_incl, lower_bound_top. }
  pose proof (order_at_most _ _ (complete_order _ _ C)) as Few. cbn [fst snd] in Few. rewrite <- Size in Few.
  apply complete_by_count, complete_below in Few; [| |easy].
  - intros h Hh E. now apply Lower, (complete_top _ _ Few).
  - cbn [nested generators root transversal]. split; [easy|]. split; [now apply reached_sound, within_span|].
    split; [|split; [|now apply lower_bound_nested]].
    + intros g Hg. now apply (span_within _ _ (span_group _ (Good _)) HC), Lower.
    + apply forallb_forall. intros e He. now apply N.eqb_eq, (fixed_by_sound _ _ _ Fixed), Lower, in_span.
Qed.

(* The chain itself gives the stabiliser of the first root that its group moves. *)
Definition from_chain (chain : list level) : stabilisers :=
  match beyond (fixed_by (top chain)) chain with [] => [] | l :: below => [(root l, top below)] end.

Lemma from_chain_sound chain H : complete chain H -> Forall (generates H) (from_chain chain).
Proof.
  intros C. unfold from_chain. destruct (beyond_sound (fixed_by (top chain)) _ _ C) as (K & CK & Sub & All).
  destruct (beyond _ chain) as [|l below]; constructor; [|easy]. apply complete_below in CK. split.
  - eapply within_larger; [|apply within_span, good_top, CK]. intros g Hg. now apply Sub, CK.
  - intros h Hh E. apply (complete_top _ _ CK). split; [|easy]. apply All; [easy|].
    intros x Hx. now apply (fixed_by_sound _ _ _ Hx), (complete_top _ _ C).
Qed.

Definition stabiliser_of (X : list element) (listed : stabilisers) (r : point) : option (list element) :=
  if fixed_by X r then Some X else option_map snd (find (fun s => fst s =? r) listed).

Lemma stabiliser_of_sound X listed r C : Forall good X -> Forall (generates (span X)) listed ->
  stabiliser_of X listed r = Some C -> generates (span X) (r, C).
Proof.
  intros HX Listed. unfold stabiliser_of.
  destruct (fixed_by X r); [intros [= <-]; split; auto using within_span|].
  destruct (find _ _) as [[r' C']|] eqn:E; [intros [= <-]|easy]. apply find_some in E as [I <-%N.eqb_eq].
  rewrite Forall_forall in Listed. now apply Listed.
Qed.

(* H is the group of X. T is a tree for the larger group, and the forest has one for each orbit of H in it. *)
Section Test.
  Context (chain : list level) (X : list element) (listed : stabilisers) (a : point) (T : tree)
          (forest : list (point * tree)).

  Definition home (y : point) := find (fun s => has (snd s) y) forest.
  Definition v (y : point) : route :=
    match home y with Some (r, U) => carrier U y ++ carrier T r | None => [] end.

  Definition well_defined '((r, U) : point * tree) : bool :=
    closed X U &&
    match stabiliser_of X listed r with
    | Some C => forallb (fun c => same_coset chain (carrier T r) (c :: carrier T r)) C
    | None => false
    end.

  Definition permutes (z : element) : bool :=
    let K := match stabiliser_of X listed (image (back z) a) with Some K => K | None => [] end in
    forallb (fun k => sifts chain (table_along [z; k; inv z])) K &&
    forallb (fun y => same_coset chain (v (act z y)) (z :: v y)) (representatives K (domain T)).

  Definition sims_test (Z : list element) : bool :=
    closed (X ++ Z) T && forallb (fun y => if home y then true else false) (domain T) &&
    same_coset chain (v a) [] && forallb well_defined forest && forallb permutes Z.

  Context (L : subset) (HX : Forall good X) (C : complete chain (span X))
          (Listed : Forall (generates (span X)) listed) (Tree : sound_tree L a T)
          (Forest : forall r U, In (r, U) forest -> sound_tree (span X) r U).
  Let HH := span_group X HX.

  Lemma good_v y : Forall good (v y).
  Proof.
    unfold v. destruct (home y) as [[r U]|] eqn:E; [|easy]. apply find_some in E as [HU%Forest _].
    apply Forall_app. split; eapply within_good, carrier_within; eassumption.
  Qed.

  Lemma moved_by_subgroup y h : (forall s, In s forest -> well_defined s = true) -> home y <> None ->
    span X h ->
    coset (span X) (along (v (h y))) (along (v y) ** h).
  Proof.
    intros Defined Home Hh. assert (E : home (h y) = home y).
    { unfold home. clear Forest Home. induction forest as [|[r U] rest IH]; [easy|]. simpl.
      destruct (andb_prop _ _ (Defined _ (in_eq _ _))) as [Closed _].
      rewrite (closed_sound _ _ _ _ HX Closed Hh), IH; auto using in_cons. }
    unfold v. rewrite E. destruct (home y) as [[r U]|] eqn:F; [|easy].
    apply find_some in E as [_ [w' Hw']%has_get], F as [I [w Hw]%has_get]. unfold carrier at 1 3.
    simpl in Hw, Hw'.
    rewrite Hw, Hw'. apply (Forest _ _ I) in Hw as [Hw%(along_within _ _ HH) Ew], Hw'
      as [Hw'%(along_within _ _ HH) Ew'].
    apply Defined, andb_prop in I as [_ Kept]. destruct (stabiliser_of X listed r) as [S|] eqn:Known; [|easy].
    apply (stabiliser_of_sound _ _ _ _ HX Listed) in Known as [HS%within_good Whole]. tests Kept.
    destruct (has_inverse _ HH _ Hw') as (k & Hk & Left & Right).
    destruct (coset_kept _ (along (carrier T r)) S HH HS) with (g := along w ** h ** k) as (m & Hm & Em).
    - intros c Hc%Kept. exact (same_coset_sound _ _ _ _ C (within_good _ _ (carrier_within _ _ _ _ Tree)) Hc).
    - apply Whole; [exact (has_product _ HH _ _ (has_product _ HH _ _ Hw Hh) Hk)|]. rewrite Ew, <- Ew'.
      apply Left.
    - exists m. split; [easy|]. intros x. now rewrite !along_app, <- Em, Right.
  Qed.

  Lemma sims_test_sound Z : Forall good Z -> sims_test Z = true ->
    forall g, span (X ++ Z) g -> In (g a) (domain T) /\ coset (span X) (along (v (g a))) g.
  Proof.
    intros HZ Tests. unfold sims_test in Tests. tests Tests.
    destruct Tests as [[[[Closed Homes] One] Defined] Permutes].
    assert (HL : Forall good (X ++ Z)) by now apply Forall_app.
    assert (Stays : forall g y, span (X ++ Z) g -> In (g y) (domain T) <-> In y (domain T))
      by (intros g y Hg; now rewrite !in_domain, (closed_sound _ _ _ _ HL Closed Hg)).
    assert (Moved : forall y h, In y (domain T) -> span X h ->
      coset (span X) (along (v (h y))) (along (v y) ** h)).
    { intros y h Hy%Homes. apply (moved_by_subgroup _ _ Defined). now destruct (home y). }
    enough (Step : forall y z, In y (domain T) -> In z (X ++ Z) ->
              coset (span X) (along (v (act z y))) (along (v y) ** act z)).
    { apply (span_induction _ (fun g => In (g a) _ /\ coset _ (along (v (g a))) g) HL).
      - intros g h [Hg Cg] E. rewrite E. split; [easy|]. now apply (coset_trans _ _ _ _ HH Cg), coset_same.
      - split; [apply in_domain, has_get; exists []; apply Tree|exact (same_coset_sound _ _ _ _ C (good_v a) One)].
      - intros g e He [Hg Cg]. split; [apply Stays; auto using in_span|].
        exact (coset_trans _ _ _ _ HH (Step _ _ Hg He) (coset_times _ _ _ _ Cg)). }
    intros y z Hy Hz. pose proof (in_span _ _ Hz) as Lz.
    apply in_app_or in Hz as [Hz|Hz]; [now apply Moved, in_span|]. rewrite Forall_forall in HZ.
    specialize (HZ z Hz).
    apply Permutes in Hz. unfold permutes in Hz.
    set (K := match stabiliser_of _ _ _ with Some K => K | None => [] end) in Hz.
    assert (HK : Forall (within (span X)) K).
    { unfold K. destruct (stabiliser_of _ _ _) eqn:E; [|easy]. now apply stabiliser_of_sound in E as [E _]. }
    tests Hz. destruct Hz as [Conjugates Chosen]. rewrite Forall_forall in HK. generalize Hy. revert y Hy.
    apply (representatives_sound K _ (fun y => In y _ -> coset _ _ _)).
    - intros y k Hk IH Hy. pose proof (Conjugates _ Hk) as Hk'%(complete_sifts _ _ _ C).
      apply HK in Hk as [Hk _].
      apply -> (Stays (act k)) in Hy; [|now apply (span_incl X); [apply incl_appl|]].
      set (k' := image _) in Hk'. assert (E : forall x, act z (act k x) = k' (act z x)).
      { intros x. unfold k'. rewrite image_along. simpl. unfold act at 5. simpl. now rewrite back_forth. }
      rewrite E. apply (coset_trans _ _ _ _ HH (Moved _ _ (proj2 (Stays _ _ Lz) Hy) Hk')).
      apply (coset_trans _ _ _ _ HH (coset_times _ _ _ k' (IH Hy))), (coset_sym _ _ _ HH).
      apply (coset_trans _ _ _ _ HH (coset_times _ _ _ (act z) (Moved _ _ Hy Hk))), (coset_same _ _ _ HH).
      intros x. now rewrite E.
    - intros y Hy%Chosen _. exact (same_coset_sound _ _ _ _ C (good_v _) Hy).
  Qed.
End Test.

(* Whether so many translates of the orbit of a under X cover the tree. Mostly that orbit is a alone. *)
Definition few_blocks (X : list element) (a : point) (T : tree) (index : N) : bool :=
  let block := domain (reached X a) in
  let chosen := fst (leaders T block (a :: domain T)) in
  (count chosen =? index) &&
  forallb (has (set_of (flat_map (fun y => map (along (carrier T y)) block) chosen))) (domain T).

(* If the image of a decides the coset of a member of L, there is one coset for each of those translates. *)
Lemma few_cosets X Z a T index n (u : point -> route) : Forall good (X ++ Z) ->
  sound_tree (span (X ++ Z)) a T -> at_most (span X) n -> few_blocks X a T index = true ->
  (forall g, span (X ++ Z) g -> In (g a) (domain T) /\ coset (span X) (along (u (g a))) g) ->
  at_most (span (X ++ Z)) (index * n).
Proof.
  intros Good Tree Few Tests Decides. unfold few_blocks in Tests. tests Tests. destruct Tests as [<- Covers].
  pose proof (span_group _ Good) as HL. pose proof (proj1 (proj1 (Forall_app _ _ _) Good)) as HX.
  pose proof (span_group _ HX) as HH. set (chosen := fst _) in *.
  pose proof (fun y => along_within _ _ HL (carrier_within _ _ _ y Tree)) as Carrier.
  assert (Each : forall g, span (X ++ Z) g -> exists y, In y chosen /\ coset (span X) (along (carrier T y)) g).
  { intros g [(y & Hy & (x & E & Hx%in_domain)%in_map_iff)%Covers%has_set_of%in_flat_map Cg]%Decides.
    apply (tree_orbit _ _ _ _ HH (reached_sound _ _ a (within_span _ HX))) in Hx as (h & Hh & <-).
    destruct (Decides (h ** along (carrier T y))) as [_ Ch].
    { apply HL; [|easy]. revert Hh. now apply span_incl, incl_appl. }
    exists y. split; [easy|]. rewrite E in Ch. apply (coset_trans _ _ (h ** along (carrier T y)) _ HH); [now exists h|].
    exact (coset_trans _ _ _ _ HH (coset_sym _ _ _ HH Ch) Cg). }
  apply (cover _ _ _ _ (fun y => along (carrier T y)) HH Few Good); [apply Each, HL|].
  intros y e _ He%in_span. now apply Each, (has_product _ HL).
Qed.

Definition double_cosets (positions further : list N) (suborbits : list suborbit) (index : N)
    (known : values) '((named, chain) : state) : option state :=
  let X := select known named in
  let Y := select known positions in
  let Z := select known further in
  let a := match beyond (fixed_by Y) chain with [] => 0 | l :: _ => root l end in
  let T := tree_of (X ++ Z) a 64 in
  let listed := from_chain chain ++ map (claimed known) suborbits in
  let roots := representatives X (a :: filter (has T) (map fst listed) ++ domain T) in
  let generated := enlarge (X ++ Z) false 64 chain in
  let larger := enlarge Y false 64 chain in
  provided
    (built_from known positions (named ++ further) && forallb (check_suborbit known named chain) suborbits &&
     sims_test chain X listed a T (map (fun r => (r, tree_of X r 64)) roots) Z && few_blocks X a T index &&
     grows index chain generated && forallb (fun e => sifts generated (forth e)) Y && grows index chain larger)
    (positions, larger).

Lemma double_cosets_sound positions further suborbits index G known s t : sound_values G known ->
  sound_state known s -> double_cosets positions further suborbits index known s = Some t ->
    sound_state known t.
Proof.
  destruct s as [named chain]. intros HK C [Tests <-]%provided_sound. tests Tests.
  destruct Tests as [[[[[[Built Suborbits] Sims] Few] Grows] Sifts] Grows'].
  pose proof (fun l => select_good _ _ l HK) as Good. pose proof (Good (named ++ further)) as HL.
  apply (built_from_sound _ _ _ _ HK), (span_within _ _ (span_group _ (Good _))) in Built.
  unfold select at 1 in HL. unfold select at 1 in Built. rewrite map_app in HL, Built.
  assert (Sub : subgroup (span (select known named)) (span (select known named ++ select known further)))
    by now apply span_incl, incl_appl.
  pose proof (fun a => tree_of_sound _ _ a 64 (span_group _ HL) (within_span _ HL)) as Tree.
  eapply (few_cosets _ _ _ _ _ _ (v _ _) HL (Tree _)) in Few;
    [|exact (order_at_most _ _ (complete_order _ _ C))|].
  2: eapply sims_test_sound; [apply Good|exact C| |apply Tree| |apply Good|exact Sims].
  - apply (enlarge_complete _ _ _ _ _ _ _ C HL Sub (within_span _ HL)) in Grows; [|easy..].
    apply (enlarge_complete _ _ _ index _ _ _ C); auto using within_span; [intros g Hg; now apply Built, Sub|].
    revert Few. apply at_most_subset, (span_least _ _ (span_group _ HL)).
    intros e He. now apply (complete_sifts _ _ _ Grows), Sifts.
  - apply Forall_app. split; [now apply from_chain_sound|]. apply Forall_map, Forall_forall.
    intros s Hs. now apply (check_suborbit_sound _ _ _ _ _ HK C), Suborbits.
  - intros r U (r' & [= <- <-] & _)%in_map_iff. apply tree_of_sound; [apply span_group|apply within_span]; apply Good.
Qed.

Definition DoubleCosets positions further suborbits index :=
  Build_step _ (double_cosets_sound positions further suborbits index).
