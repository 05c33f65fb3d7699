:- module(words,
          [ group_words/2,              % +Morphemes, -Words
            word_span/2,                % +Word, -Span
            tail_case/2                 % +Tail, -Case
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').
:- use_module('../tags').

/** <module> Morphemes to the words that the parser reads

A word is word(Kind, Link, Stem, Tail, Marks). Stem holds its content morphemes and Tail its
particles, auxiliaries and endings. Marks holds its punctuation and asides, as morphemes, and
before(Morpheme) for a stray symbol in front. Kind is noun, predicate, adverb or determiner. Link says
how the word depends on a later one:

  | bare, listed, conjunct, genitive, copular | a noun: with no particle, a comma, 와, 의, or before 이다 |
  | subject, object, oblique, topic, focus    | a noun or noun clause, by its particles |
  | adnominal, connective, quotation, final   | a predicate, by its ending |
  | adverb, determiner                        | |
*/

%!  group_words(+Morphemes, -Words) is det.

group_words([], []) :- !.
% 제1장 stands apart from the title that follows it.
group_words([Prefix, Number, Unit, Next|Rest], [word(noun, final, [Prefix, Number, Unit], [], [Colon])|Words]) :-
    Prefix = m(제, 'XPN', _, 0, _), Number = m(_, 'SN', _, _, _), Unit = m(Form, _, _, _, End),
    memberchk(Form, [장, 절]), Next = m(_, Tag, _, Start, _), Start > End, nominal_tag(Tag),
    !,
    Colon = m(:, 'SP', -, End, End),
    group_words([Next|Rest], Words).
group_words(Morphemes, [word(Kind, Link, Stem, Tail, Marks)|Words]) :-
    word(Kind, Stem, Tail, Marks, Morphemes, Rest),
    !,
    link(Kind, Stem, Tail, Marks, Rest, Link),
    group_words(Rest, Words).

word(Kind, Stem, Tail, Marks) -->
    leading(Leading),
    stem(Kind, Stem),
    asides(Asides),
    tail(Kind, Own),
    trailing(Trailing),
    ( { Trailing \== [] }, tail(Kind, Late), { Late \== [] } -> trailing(Last) ; { Late = [], Last = [] } ),    % D.C.의, 잔①은
    { append(Own, Late, Tail), append([Leading, Asides, Trailing, Last], Marks) }.

leading([before(Mark)|Marks]), [Next] -->
    [Mark, Next],
    { symbol(Mark), \+ symbol(Next) },
    !,
    { Marks = [] }.
leading([]) --> [].

symbol(m(_, Tag, _, _, _)) :- memberchk(Tag, ['SW', 'SP', 'SF', 'SO', 'SA']).

% A particle with nothing to lean on is a word that is being talked about.
stem(noun, [m(Form, 'NF', -, Start, End)]) --> [m(Form, Tag, _, Start, End)], { particle_tag(Tag), \+ sub_atom(Form, _, _, _, ' ') }, !.
stem(Kind, [First|Stem]) -->
    [First],
    { First = m(_, Tag, _, _, _) },
    (   { nominal_tag(Tag) }
    ->  noun_stem(First, Nouns),
        (   [Suffix], { Suffix = m(_, SuffixTag, _, _, _), memberchk(SuffixTag, ['XSV', 'XSA']) }
        ->  { Kind = predicate, append(Nouns, [Suffix], Stem) }
        ;   { Kind = noun, Stem = Nouns }
        )
    ;   { stem_tag(Tag) } -> { Kind = predicate, Stem = [] }
    ;   { Tag == 'MM' } -> { Kind = determiner, Stem = [] }
    ;   { memberchk(Tag, ['MAG', 'MAJ', 'IC']) } -> { Kind = adverb, Stem = [] }
    ;   { Kind = noun, Stem = [] }
    ).

noun_stem(Previous, [Next|Stem]) -->
    [Next],
    { same_stem(Previous, Next) },
    !,
    noun_stem(Next, Stem).
noun_stem(_, []) --> [].

same_stem(m(Before, Left, _, _, End), m(Form, Right, _, Start, _)) :-
    (   Left == 'SN', Right == 'SW'
    ->  Start =< End, unit_symbol(Form)
    ;   \+ nominal_tag(Right)
    ->  fail
    ;   ( Right == 'XSN' ; Left == 'XPN' )
    ->  true
    ;   ( Left == 'SN' ; Before == 여, Left == 'XSN' )
    ->  ( Start =< End -> true ; counter(Form) )
    ;   Start =< End,
        Right \== 'SN',
        \+ memberchk(Form, [등, 것])
    ).

unit_symbol(Symbol) :-
    atom_codes(Symbol, [Code]),
    ( Code >= 0x3380, Code =< 0x33DF ; memberchk(Symbol, ['%', '％', '°', '℃']) ),
    !.

counter(Form) :-
    senses(Form, Senses),
    memberchk(sense(counter, _, _, _, _), Senses).

asides([Aside|Asides]) --> [Aside], { Aside = m(_, 'SA', _, _, _) }, !, asides(Asides).
asides([]) --> [].

tail(Kind, [Next|Tail]) -->
    [Next],
    { Next = m(_, Tag, _, _, _),
      ( particle_tag(Tag) ; ending_tag(Tag) )
    },
    !,
    tail(Kind, Tail).
tail(_, []) --> [].

trailing([Mark|Marks]) -->
    [Mark],
    { symbol(Mark) },
    \+ opens(Mark),
    !,
    trailing(Marks).
trailing([]) --> [].

opens(m(Mark, 'SW', _, _, End)) -->
    [m(_, Tag, _, End, _)],
    { Mark \== (-), \+ particle_tag(Tag), \+ memberchk(Tag, ['SF', 'SP', 'VCP']) }.

link(Kind, _, Tail, Marks, Rest, Link) :-
    (   Kind \== predicate, Marks \= [m(',', _, _, _, _)|_], Rest = [m(_, 'VCP', _, _, _)|_]
    ->  Link = copular
    ;   Kind == predicate
    ->  predicate_link(Tail, Rest, Link)
    ;   Kind == noun
    ->  noun_link(Tail, Marks, Link)
    ;   Link = Kind
    ).

noun_link(Tail, Marks, Link) :-
    (   tail_case(Tail, m(_, Tag, _, _, _))
    ->  case_link(Tag, Link)
    ;   memberchk(m(_, 'JX', topic, _, _), Tail)
    ->  Link = topic
    ;   Tail \== []
    ->  Link = focus
    ;   member(m(Mark, _, _, _, _), Marks), memberchk(Mark, [',', '·', /, ~])
    ->  Link = listed
    ;   Link = bare
    ).

case_link('JKS', subject). case_link('JKC', subject). case_link('JKO', object). case_link('JKG', genitive).
case_link('JKB', oblique). case_link('JKV', oblique). case_link('JC', conjunct). case_link('JKQ', quotation).
case_link('JX', oblique).

predicate_link(Tail, Rest, Link) :-
    (   last_ending(Tail, m(_, Tag, Meaning, _, _), Particles)
    ->  ending_link(Tag, Meaning, Particles, Rest, Link)
    ;   Link = final
    ).

last_ending(Tail, Ending, Particles) :-
    append(_, [Ending|Particles], Tail),
    \+ ( member(m(_, Tag, _, _, _), Particles), ending_tag(Tag) ),
    !.

ending_link('ETM', _, _, _, adnominal) :- !.
ending_link(Tag, Meaning, Particles, Rest, Link) :-
    (   Tag \== 'ETN', Meaning \== whether, Meaning \== question, Meaning \== wondering
    ->  fail
    ;   Particles \== []
    ->  noun_link(Particles, [], Link)
    ;   Tag == 'ETN', Rest \== []
    ->  Link = focus
    ),
    !.
ending_link(_, _, Particles, _, quotation) :- memberchk(m(_, 'JKQ', _, _, _), Particles), !.
ending_link('EC', Meaning, _, _, Link) :-
    !,
    (   memberchk(Meaning, [quote, quoted_order, quoted_proposal, whether])
    ->  Link = quotation
    ;   Link = connective
    ).
ending_link(_, _, _, _, final).

%!  tail_case(+Tail, -Case) is semidet.
%
%   Case is the particle that says how a noun depends on its head: the last case marker, or 부터 or 까지.

tail_case(Tail, Case) :-
    reverse(Tail, Reversed),
    (   member(Case, Reversed),
        Case = m(_, Tag, _, _, _),
        Tag \== 'JX',
        particle_tag(Tag)
    ->  true
    ;   member(Case, Tail),
        Case = m(_, 'JX', Meaning, _, _),
        memberchk(Meaning, [since, until, every, according_to, far_from])
    ->  true
    ).

%!  word_span(+Word, -Span) is det.
%
%   From the stem to the last particle or ending.

word_span(word(_, _, Stem, Tail, _), Start-End) :-
    morphemes_span(Stem, Start-StemEnd),
    foldl([m(_, _, _, _, Own), Max0, Max]>>(Max is max(Own, Max0)), Tail, StemEnd, End).
