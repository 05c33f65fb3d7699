:- module(costs,
          [ morpheme_class/4,           % +Form, +Tag, -Class, -Cost
            tag_class/2,                % +Tag, -Class
            link_cost/4,                % +Left, +Spaced, +Right, -Cost
            entry_cost/3,               % +Class, +Spaced, -Cost
            spelling_costs/2            % +Run, -Costs
          ]).
:- encoding(utf8).
:- set_prolog_flag(optimise, true).
:- use_module('../../lexicon').
:- use_module('../tags').
:- use_module(counts).

/** <module> What a morpheme costs, alone and after another

Costs are negative log probabilities, in hundredths. The model is a class bigram: a common morpheme
is a class of its own, and the rest of each tag share one. Nouns of one syllable count under the
tag NN1, since they seldom form free compounds.
*/

:- dynamic known_link/2, known_entry/2.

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
        ;   ( ending_tag(Tag) ; particle_tag(Tag) )
        ->  Tenths = 8
        ;   Tenths = 1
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

%!  entry_cost(+Class, +Spaced, -Cost) is det.
%
%   The cheapest link to Class from the tags that usually come before a run.

entry_cost(Class, Spaced, Cost) :-
    Key is Class << 1 + Spaced,
    (   known_entry(Key, Known)
    ->  Cost = Known
    ;   ( Spaced == 1 -> Tags = ['JKO', 'NNG', 'ETM', 'EC'] ; Tags = ['NNP', 'SN', 'SD', 'SP'] ),
        findall(Link, ( member(Tag, Tags), tag_class(Tag, Left), link_cost(Left, Spaced, Class, Link) ), Links),
        min_list(Links, Cost),
        assertz(known_entry(Key, Cost))
    ).

%   Each estimate is smoothed towards the one that knows only the tag.

estimate(Left, Spaced, Right, Cost) :-
    once(class(_, _, Left, LeftTag, LeftCount)),
    once(class(RightForm, _, Right, RightTag, RightCount)),
    lost_space(LeftTag, RightTag, Lost),
    tag_total(LeftTag, LeftTotal),
    tag_total(RightTag, RightTotal),
    count(LeftTag, Spaced, RightTag, Lost, Tags),
    count(Left, Spaced, RightTag, Lost, ClassTag),
    count(LeftTag, Spaced, Right, Lost, TagClass),
    count(Left, Spaced, Right, Lost, Classes),
    TagAfterTag is (Tags + 0.02) / (LeftTotal + 200),
    TagAfterClass is (ClassTag + 20 * TagAfterTag) / (LeftCount + 20),
    Unseen is 10 + Tags / 50,
    AfterTag is (TagClass + Unseen * (RightCount + 1) / (RightTotal + 1)) / (Tags + Unseen),
    Trust is 20 + ClassTag / 10,
    AfterClass is (Classes + Trust * AfterTag) / (ClassTag + Trust),
    ( penalty(Spaced, LeftTag, RightTag, RightForm, Penalty) -> true ; Penalty = 0 ),
    Cost is round(-100 * log(TagAfterClass * AfterClass)) + Penalty.

count(Left, Spaced, Right, Lost, Count) :-
    (   follows(Left, Right, Solid, Apart)
    ->  ( Spaced == 0 -> Count is Solid + Lost * Apart ; Count = Apart )
    ;   Count = 0
    ).

%   How often a writer leaves out the space between two tags: 갈수, 하지마, 안간다, 30분정도.

lost_space('ETM', 'NNB', 0.1) :- !.
lost_space('EC', 'VX', 0.1) :- !.
lost_space(Left, _, 0.01) :- memberchk(Left, ['ETM', 'EC', 'MAG', 'NNB']), !.
lost_space(_, _, 0.001).

%   Almost any name can be cut into short words, and the cut would pass for a translation. The first row that fits
%   applies; beside it is a cut that it blocks.

penalty(0, Left, 'NN1', _, 900) :- memberchk(Left, ['NN1', 'NF']).                                  % 박+말+동
penalty(0, Left, 'NN1', _, 300) :- word_tag(Left).                                                  % 기준+작
penalty(0, 'NN1', Right, _, 300) :- memberchk(Right, ['NNG', 'NNP', 'NNB']).                        % 입+스위치
penalty(0, 'NF', Right, _, 200) :- memberchk(Right, ['NNG', 'NNP', 'NNB']).
penalty(0, 'NN1', 'XSN', Suffix, 400) :- \+ memberchk(Suffix, [들, 씨, 님, 쯤, 째, 끼리]).          % 병+산
penalty(0, Left, Right, _, 500) :-                                                                  % 슈퍼+맨
    word_tag(Left),
    memberchk(Right, ['MM', 'MAG', 'MAJ', 'IC', 'NP', 'XPN']).
penalty(0, 'IC', Right, _, 500) :- \+ memberchk(Right, ['SF', 'SP', 'SW', 'SO', 'EDGE']).           % 에이+리얼
penalty(0, Left, Right, _, 200) :- memberchk(Left, ['MM', 'XPN']), memberchk(Right, ['NNG', 'NNP']). % 한+상경
penalty(1, _, Right, _, 300) :- ( particle_tag(Right) ; Right == 'VCP' ).                           % 의+산군

word_tag(Tag) :- memberchk(Tag, ['NN1', 'NNG', 'NNP', 'NF', 'XPN', 'NNB', 'NP', 'MM', 'NR', 'MAG']).

%!  spelling_costs(+Run, -Costs) is det.
%
%   What each start of Run costs as an unknown word, shortest first. It is read as a personal name,
%   as Sino-Korean or as a native or foreign word, whichever suits its syllables best.

spelling_costs(Run, [Alone|Costs]) :-
    atom_chars(Run, [First|Syllables]),
    syllable_costs(First, c(Name, _, _), c(Sino, _, _), c(Other, _, _)),
    Alone is min(Name, min(Sino, Other)) + 650,
    longer_spellings(Syllables, 2, Name, Sino, Other, Costs).

longer_spellings([], _, _, _, _, []).
longer_spellings([Syllable|Syllables], Length, Name0, Sino0, Other0, [Cost|Costs]) :-
    syllable_costs(Syllable, c(_, NameInner, NameLast), c(_, SinoInner, SinoLast), c(_, OtherInner, OtherLast)),
    Common is min(Sino0 + SinoLast, Other0 + OtherLast),
    ( Length =< 3 -> Cost is min(Common, Name0 + NameLast) ; Cost = Common ),
    Name is Name0 + NameInner, Sino is Sino0 + SinoInner, Other is Other0 + OtherInner,
    Longer is Length + 1,
    longer_spellings(Syllables, Longer, Name, Sino, Other, Costs).

syllable_costs(Syllable, Name, Sino, Other) :-
    (   syllable(Syllable, Name, Sino, Other)
    ->  true
    ;   syllable(*, Name, Sino, Other)
    ).
