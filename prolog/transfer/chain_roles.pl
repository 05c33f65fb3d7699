:- module(chain_roles,
          [ chain_roles//0
          ]).
:- encoding(utf8).
:- use_module('../tree').
:- use_module('../wording').
:- use_module(prepositions).

/** <module> How the clauses of a chain are joined in English */

%!  chain_roles// is det.
%
%   The items share the chain's form, and each but the first is led by the conjunction of the one before.

chain_roles -->
    self(Chain),
    { Chain = node(chain, none, Features, Dependents0),
      partition(plays([item]), Dependents0, Items0, Others),
      maplist(in_form_of(Chain), Items0, Items1),
      (   fits(Chain, (has(mood(statement)), not(has(embedded)), not(has(link(_))), not(has(reported))))
      ->  sentences(Items1, Items)
      ;   linked(Items1, first, Items)
      ),
      append(Items, Others, Dependents)
    },
    become(node(chain, none, Features, Dependents)).

in_form_of(Chain, item-Clause0, item-Clause) :-
    (   feature(Chain, form(Form))
    ->  ( Form == participle, \+ feature(Clause0, passive) -> Own = gerund ; Own = Form ),
        set(form(Own), Clause0, Clause1)
    ;   Clause1 = Clause0
    ),
    ( feature(Chain, embedded) -> set(embedded, Clause1, Clause) ; Clause = Clause1 ).

%   A long chain ends a sentence where a clause brings a subject of its own. Lengths count content words.

sentences(Items0, Items) :-
    (   first_sentence(Items0, 0, Front, [item-Next0|Rest]), long(Next0, Rest)
    ->  last(Front, item-Last),
        (   fits(Last, (has(link(but)), has(marker(Origin))))
        ->  wording(opener, but, Words), word_tokens(Words, Origin, Said), append(Said, [','-punctuation], Opening)
        ;   Opening = []
        ),
        set(lead(['.'-punctuation, ''-capital|Opening]), Next0, Next),
        linked(Front, first, First),
        sentences([item-Next|Rest], Others),
        append(First, Others, Items)
    ;   linked(Items0, first, Items)
    ).

first_sentence([item-Clause, item-Next|Items], Before, [item-Clause|Front], Rest) :-
    word_count(Clause, Own),
    Length is Before + Own,
    (   Length >= 16, fits(Clause, link([and, background, but])), fits(Next, dep(subject, not(cat(pronoun))))
    ->  Front = [], Rest = [item-Next|Items]
    ;   first_sentence([item-Next|Items], Length, Front, Rest)
    ).

long(_, [_|_]) :- !.
long(Clause, []) :- word_count(Clause, Length), Length >= 12.

word_count(Clause, Count) :- aggregate_all(count, subnode(Clause, node(_, lex(_, [_|_], _), _, _)), Count).

linked([Last], _, [Last]).
linked([item-Left0, item-Right0|Rest], Position, [item-Left|Items]) :-
    feature(Left0, link(Link0)),
    (   Link0 == and_then, fits(Left0, (pos(adj) ; has(existential))), \+ fits(Right0, dep(subject, has(elided)))
    ->  Link = so
    ;   Link = Link0
    ),
    wording(coordinator, Link, Words),
    ( feature(Left0, marker(Origin)) -> true ; Origin = coordination ),
    (   fits(Right0, (dep(subject, (has(elided) ; has(controlled))) ; not(dep(subject))))
    ->  Shared = true
    ;   Shared = false
    ),
    (   Words == [and], Rest = [item-Third|_], feature(Right0, link(Next)), wording(coordinator, Next, [and]),
        ( fits(Third, (dep(subject, has(elided)) ; not(dep(subject)))) -> Shared == true ; Shared == false )
    ->  Tokens = [','-punctuation], Following = series
    ;   word_tokens(Words, Origin, Said),
        ( Shared == true, Position \== series, Link \== background -> Tokens = Said ; Tokens = [','-punctuation|Said] ),
        Following = later
    ),
    (   Link == not_only
    ->  wording(correlative, not_only, Both), unset(focus(_), Left0, Left1),
        give_words(middle, Both, Origin, Left1, Left)
    ;   Left = Left0
    ),
    (   memberchk(Link, [so, background, as, whereas]), recast(subject-Subject0, subject-Subject, Right0, Right1),
        fits(Right0, (not(has(form(_))), not(has(gap(_))))), unset(elided, Subject0, Subject)
    ->  true
    ;   Right1 = Right0
    ),
    ( same_copula(Left, Right1, Form) -> set(form(Form), Right1, Right2) ; Right2 = Right1 ),
    set(lead(Tokens), Right2, Right),
    linked([item-Right|Rest], Following, Items).

% "was narrow and was high" says "was" once.
same_copula(Left, Right, Form) :-
    Plain = (has(operators([])), has(tense(_)), not(dep(opener))),
    fits(Left, Plain), fits(Right, (Plain, dep(subject, has(elided)), not(has(form(_))), not(dep(clause)))),
    fits(Left, link([and, and_then, not_only, or, but])),
    (   fits(Left, (pos(adj) ; has(copula))), fits(Right, (pos(adj) ; has(copula)))
    ->  Form = adjective
    ;   fits(Left, has(passive)), fits(Right, has(passive)), Form = participle
    ).
