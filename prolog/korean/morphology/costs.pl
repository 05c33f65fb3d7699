:- module(costs,
          [ morpheme_class/4,           % +Form, +Tag, -Class, -Cost
            tag_class/2,                % +Tag, -Class
            link_cost/4,                % +Left, +Spaced, +Right, -Cost
            spelling_cost/3             % +Code, -Inner, -Last
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module(counts).

/** <module> What a morpheme costs, alone and after another

Costs are negative log probabilities, in hundredths. The model is a class bigram: a common morpheme
is a class of its own, and the rest of each tag share one. Nouns of one syllable count under the
tag NN1, since they seldom form free compounds.
*/

:- dynamic known_link/2.

%!  morpheme_class(+Form, +Tag, -Class, -Cost) is det.
%
%   Cost is that of choosing this morpheme within its class.

morpheme_class(Form, Tag, Class, Cost) :-
    (   class(Form, Tag, Own, _, _)
    ->  Class = Own,
        Cost = 0
    ;   counted_tag(Form, Tag, Counted),
        class('*', Counted, Class, _, Total),
        table_rows(ko_frequency/3, Form, Rows),
        (   memberchk([Tag, Tenths], Rows)
        ->  true
        ;   Tenths = 2
        ),
        Cost is max(0, round(100 * log(10 * (Total + 20) / Tenths)))
    ).

counted_tag(Form, Tag, 'NN1') :-
    memberchk(Tag, ['NNG', 'NNP']),
    atom_length(Form, 1),
    !.
counted_tag(_, Tag, Tag).

%!  tag_class(+Tag, -Class) is det.

tag_class(Tag, Class) :-
    class('*', Tag, Class, _, _),
    !.

%!  link_cost(+Left, +Spaced, +Right, -Cost) is det.

link_cost(Left, Spaced, Right, Cost) :-
    Key is Left << 13 + Right << 1 + Spaced,
    (   known_link(Key, Known)
    ->  Cost = Known
    ;   estimate(Left, Spaced, Right, Cost),
        assertz(known_link(Key, Cost))
    ).

%   Each estimate is smoothed towards the one that knows only the tag.

estimate(Left, Spaced, Right, Cost) :-
    once(class(_, _, Left, LeftTag, LeftCount)),
    once(class(_, _, Right, RightTag, RightCount)),
    tag_total(LeftTag, LeftTotal),
    tag_total(RightTag, RightTotal),
    count(LeftTag, Spaced, RightTag, Tags),
    count(Left, Spaced, RightTag, ClassTag),
    count(LeftTag, Spaced, Right, TagClass),
    count(Left, Spaced, Right, Classes),
    TagAfterTag is (Tags + 0.02) / (LeftTotal + 200),
    TagAfterClass is (ClassTag + 20 * TagAfterTag) / (LeftCount + 20),
    AfterTag is (TagClass + 10 * (RightCount + 1) / (RightTotal + 1)) / (Tags + 10),
    AfterClass is (Classes + 20 * AfterTag) / (ClassTag + 20),
    compounding(LeftTag, Spaced, RightTag, Penalty),
    Cost is round(-100 * log(TagAfterClass * AfterClass)) + Penalty.

count(Left, Spaced, Right, Count) :-
    (   follows(Left, Right, Solid, Apart)
    ->  ( Spaced == 0 -> Count = Solid ; Count = Apart )
    ;   Count = 0
    ).

% Almost any name can be cut into one-syllable nouns, and the cut would pass for a translation.
compounding(Left, 0, Right, Penalty) :-
    memberchk(Left, ['NN1', 'NNG', 'NNP', 'NF', 'XPN', 'NNB', 'NP', 'MM', 'NR', 'MAG']),
    memberchk(Right, ['NN1', 'NNG', 'NNP', 'XSN', 'NNB']),
    compound_penalty(Left, Right, Penalty),
    !.
compounding(_, _, _, 0).

compound_penalty('NN1', 'NN1', 900).
compound_penalty('NN1', Right, 300) :- Right \== 'XSN'.
compound_penalty('NF', 'NN1', 900).
compound_penalty(_, 'NN1', 300).
compound_penalty('NF', Right, 200) :- Right \== 'XSN'.

%!  spelling_cost(+Code, -Inner, -Last) is det.
%
%   What a syllable costs inside an unknown word, and at its end.

spelling_cost(Code, Inner, Last) :-
    char_code(Syllable, Code),
    (   syllable(Syllable, I, L)
    ->  Inner = I, Last = L
    ;   Inner = 1150, Last = 1250
    ).
