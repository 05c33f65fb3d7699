:- module(weights, [weight/2]).
weight(none, 0).
