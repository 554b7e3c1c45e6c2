"""The four-list search of Fiat, Moses, Shamir, Shimshoni and Tardos, with buckets for their queue.

move      the value of a word of length 1; a *letter* is its position in the alphabet
state     the images of some chosen points
half      a state, a first list and a second list: it stands for all products state * x * y
bucket    the products whose states begin with the same few images
join      finding the products that two halves share, one bucket at a time
guess     with seven or eleven lists, the images of a few points after the first lists; see dissection.py
task      a run of buckets, which is the unit of threads, clusters and checkpoints
"""
