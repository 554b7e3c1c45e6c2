(* The definitions mean what they should: they give the right values, and false claims are refutable. *)

Goal map (perm [[1; 2]; [3; 5; 0]]) [0; 1; 2; 3; 4; 5; 6] = [3; 2; 1; 5; 4; 0; 6].
Proof. reflexivity. Qed.

Definition C3 := group [[[1; 2; 3]]].

Lemma turn : C3 (perm [[1; 2; 3]]).
Proof. apply by_generator. now left. Qed.

(* No group has two orders. *)
Lemma order_at_most G m n : has_order G m -> has_order G n -> m <= n.
Proof.
  intros (f & Ff & Uf) (g & _ & Ug). apply N.nlt_ge. intros Less.
  assert (Numbers : forall k, k <= m -> exists l, NoDup l /\ length l = N.to_nat k /\
            forall j, In j l -> (j < N.to_nat n)%nat /\ exists i, i < k /\ same (f i) (g (N.of_nat j))).
  { induction k as [|k IH] using N.peano_ind; intros Hk; [exists []; repeat split; easy || constructor|].
    destruct IH as (l & Distinct & Length & Hl); [lia|].
    destruct (Ug (f k)) as (j & [Hj Ej] & _); [apply Ff; lia|].
    exists (N.to_nat j :: l). split; [|split; [simpl; lia|]].
    - constructor; [|easy]. intros (_ & i & Hi & Ei)%Hl. rewrite N2Nat.id in Ei.
      destruct (Uf (f k)) as (only & _ & Only); [apply Ff; lia|].
      assert (only = k) by (apply Only; split; [lia|easy]).
      assert (only = i) by (apply Only; split; [lia|intros x; now rewrite Ej, Ei]). lia.
    - intros j' [<-|(Hj' & i & Hi & Ei)%Hl]; (split; [lia|]).
      + exists k. rewrite N2Nat.id. split; [lia|easy].
      + exists i. split; [lia|easy]. }
  destruct (Numbers m (N.le_refl m)) as (l & Distinct & Length & Hl).
  apply NoDup_incl_length with (l' := seq 0 (N.to_nat n)) in Distinct.
  - rewrite seq_length in Distinct. lia.
  - intros j [Hj _]%Hl. apply in_seq. lia.
Qed.

Goal ~ is_base C3 [4].
Proof. intros [_ H]. specialize (H _ turn). discriminate (H ltac:(now intros x [<-|[]]) 1). Qed.

Goal ~ is_base C3 [1; 1].
Proof. intros [H _]. inversion_clear H as [|? ? New]. apply New. now left. Qed.

Goal ~ schreier_tree [[[1; 2; 3]]] 1 [Root 1].
Proof.
  intros (_ & H & _). destruct (proj1 (H 2)) as [|[]]; [|easy].
  exists (perm [[1; 2; 3]]). now split; [apply turn|].
Qed.

Goal ~ edge [[[1; 2; 3]]] 1 2 (-1) /\ ~ edge [[[1; 2; 3]]] 1 2 0 /\ ~ edge [[[1; 2; 3]]] 1 2 2.
Proof. repeat split; intros (a & Label & E & H); try easy. injection E as <-. easy. Qed.

(* Each edge is right, but 2 and 3 are each other's parents. *)
Goal ~ schreier_tree [[[1; 2; 3]]] 1 [Root 1; Child 2 3 (-1); Child 3 2 1].
Proof.
  intros (_ & _ & H).
  enough (Only : forall y, joined [[[1; 2; 3]]] 1 [Root 1; Child 2 3 (-1); Child 3 2 1] y -> y = 1).
  - discriminate (Only 2 (H 2 ltac:(simpl; auto))).
  - induction 1 as [|y parent label Row]; [easy|]. simpl in Row. intuition congruence.
Qed.

(* Turning a path round keeps its edges, but not its arcs or the colour of one end. *)
Definition turned X := isomorphism [1; 2; 3] X X (perm [[1; 3]]).

Goal turned (Graph (both_ways [(1, 2); (2, 3)]) []).
Proof. now apply (Checker.isomorphic_sound tt). Qed.

Goal ~ turned (Graph [(1, 2); (2, 3)] []).
Proof. intros (_ & _ & H & _). now destruct (proj1 (H 1 2) (in_eq _ _)) as [|[|[]]]. Qed.

Goal ~ turned (Graph [] [[1]]).
Proof. intros (_ & _ & _ & H). inversion_clear H as [|? ? ? ? E]. now destruct (proj1 (E 1) (in_eq _ _)). Qed.
