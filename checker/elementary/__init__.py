"""The eight queries, by Schreier's lemma alone."""
