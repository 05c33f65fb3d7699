:- module(tags,
          [ nominal_tag/1,              % +Tag
            noun_tag/1,                 % +Tag
            stem_tag/1,                 % +Tag
            particle_tag/1,             % +Tag
            ending_tag/1,               % +Tag
            morphemes_span/2,           % +Morphemes, -Span
            map_nested/3                % :Goal, +Morphemes, -Mapped
          ]).
:- encoding(utf8).

/** <module> Families of Sejong tags, and lists of morphemes */

:- meta_predicate map_nested(2, +, -).

%!  nominal_tag(+Tag) is semidet.
%
%   Tag can be part of the stem of a noun phrase.

nominal_tag(Tag) :- noun_tag(Tag), !.
nominal_tag('NP'). nominal_tag('NR'). nominal_tag('SN'). nominal_tag('SL'). nominal_tag('SQ'). nominal_tag('SD').
nominal_tag('XPN'). nominal_tag('XSN').

%!  noun_tag(+Tag) is semidet.
%!  stem_tag(+Tag) is semidet.
%!  particle_tag(+Tag) is semidet.
%!  ending_tag(+Tag) is semidet.

noun_tag('NNG'). noun_tag('NNP'). noun_tag('NNB'). noun_tag('NF').

stem_tag('VV'). stem_tag('VA'). stem_tag('VX'). stem_tag('VCP'). stem_tag('VCN'). stem_tag('XSV'). stem_tag('XSA').

particle_tag('JKS'). particle_tag('JKC'). particle_tag('JKO'). particle_tag('JKG'). particle_tag('JKB').
particle_tag('JKQ'). particle_tag('JKV'). particle_tag('JC'). particle_tag('JX').

ending_tag('EP'). ending_tag('EC'). ending_tag('EF'). ending_tag('ETM'). ending_tag('ETN'). ending_tag('AUX').

%!  morphemes_span(+Morphemes, -Span) is det.

morphemes_span(Morphemes, Start-End) :-
    Morphemes = [m(_, _, _, Start, _)|_],
    last(Morphemes, m(_, _, _, _, End)).

%!  map_nested(:Goal, +Morphemes, -Mapped) is det.
%
%   Applies Goal to the content of each bracket and quotation among Morphemes.

map_nested(_, [], []).
map_nested(Goal, [Morpheme0|Morphemes0], [Morpheme|Morphemes]) :-
    (   Morpheme0 = m(Open, Tag, inside(Inside0, Close), Start, End)
    ->  call(Goal, Inside0, Inside),
        Morpheme = m(Open, Tag, inside(Inside, Close), Start, End)
    ;   Morpheme0 = before(Leading0)
    ->  map_nested(Goal, [Leading0], [Leading]),
        Morpheme = before(Leading)
    ;   Morpheme = Morpheme0
    ),
    map_nested(Goal, Morphemes0, Morphemes).
