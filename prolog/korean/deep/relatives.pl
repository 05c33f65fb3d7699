:- module(relatives,
          [ find_gaps//0
          ]).
:- encoding(utf8).
:- use_module('../../tree').

/** <module> The reverse transformation of adnominal clauses

Each gets gap(Role), the part that its noun plays in it: subject, slot(Name), place, time, reason, owner,
circumstance, or `none` when the clause is the noun's content.
*/

%!  find_gaps// is det.

find_gaps --> rules([all(gap)]).

% 왕이 세운 절
gap -->
    self(Noun),
    recast(adnominal-Clause0, adnominal-Clause), { \+ feature(Clause0, gap(_)), with_gap(Noun, Clause0, Clause) }.

% 돌을 쌓아 만든 담 is a wall made by piling up stones.
with_gap(Noun, Chain, Clause) :-
    Chain = node(chain, _, _, [item-First0, item-Last0]),
    fits(First0,
         (link([and_then]), dep(slot(_)), not(dep(subject)), pos(verb), not(has(passive)), not(english([be|_])))),
    fits(Last0, not(dep(subject))), \+ fits(Noun, class(agent)),
    ( open_object(Last0) ; fits(Last0, has(passive)), fits(First0, dep(slot(obj))) ),
    !,
    set(link(by), First0, First), give(clause, First, Last0, Last1),
    inherit([relative(_), marker(_)], Chain, Last1, Last),
    with_gap(Noun, Last, Clause).
with_gap(Noun, Chain0, Chain) :-
    Chain0 = node(chain, _, _, _),
    !,
    sees(item, First, Chain0, _),
    head(Chain0, Last),
    (   fits(First, dep(subject)), \+ fits(Last, dep(subject))
    ->  give(subject, First, Last, Judged)
    ;   Judged = Last
    ),
    once(role(Noun, Judged, Role)),
    set(gap(Role), Chain0, Chain).
with_gap(Noun, Clause0, Clause) :-
    once(role(Noun, Clause0, Role)),
    set(gap(Role), Clause0, Clause).

role(_, Clause, none) :- fits(Clause, (has(relative(content)) ; has(relative(whether)) ; has(relative(purpose)))).
role(_, Clause, none) :- fits(Clause, not(cat(clause))).
role(Noun, Clause, Role) :-
    \+ fits(Clause, dep(subject)),
    !,
    (   fits(Clause, (pos(adj) ; has(copula) ; has(passive) ; english([be|_])))
    ->  Role = subject
    ;   open_object(Clause), \+ fits(Clause, flag(erg)), \+ fits(Noun, class(agent)), \+ fits(Noun, flag(to))
    ->  Role = slot(obj)
    ;   content_noun(Noun, Clause)
    ->  Role = none
    ;   Role = subject
    ).
role(_, Clause, slot(obj)) :- open_object(Clause), \+ fits(Clause, flag(erg)).
role(Noun, _, time) :- fits(Noun, class(time)).
role(Noun, _, reason) :- fits(Noun, keys([이유, 까닭, 원인])).
role(Noun, Clause, owner) :-
    fits(Clause, (pos(adj) ; has(existential))),
    \+ ( fits(Clause, has(existential)), fits(Noun, class(place)) ),
    \+ fits(Noun, (keys([점, 경우, 사실, 가능성, 것]))).
role(Noun, _, place) :- fits(Noun, (class(place) ; class(state))).
role(Noun, _, none) :- fits(Noun, (classes([information, idea, feeling, speech, quality]) ; keys([점, 사실, 가능성]))).
role(Noun, Clause, slot(Slot)) :-
    fits(Noun, not(classes([event, condition, act]))),
    member(Slot, [to, with, as, from, comp]),
    fits(Clause, (slot(Slot), not(dep(slot(Slot))))).
role(_, _, circumstance).

open_object(Clause) :-
    fits(Clause, (slot(obj), not(dep(slot(obj))), not(has(passive)), not(has(intransitive)), not(dep(quotation)),
                  not(has(causative(_))))).

content_noun(Noun, Clause) :-
    (   fits(Clause, (has(relative(prospective)) ; has(relative(intention))))
    ->  \+ fits(Noun, class(agent))
    ;   fits(Noun, ( flag(to) ; flag(ing) ; classes([method, right, condition, feeling])
                   ; keys([과정, 역할, 일, 경우, 데, 임무, 기능, 혐의, 죄, 목적, 이유]) ))
    ).
