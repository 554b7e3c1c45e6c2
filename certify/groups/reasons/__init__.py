"""The short reasons for an order or a non-member, which spare the reader a stabiliser chain."""
