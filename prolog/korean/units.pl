:- module(units,
          [ units/3                     % +Text, +Morphemes, -Words
          ]).
:- encoding(utf8).
:- use_module(tags).
:- use_module(units/glosses).
:- use_module(units/grammatical).
:- use_module(units/numerals).
:- use_module(units/terms).
:- use_module(units/verbatim).
:- use_module(units/words).

/** <module> Between morphology and the parser: multi-word units, then words */

%!  units(+Text, +Morphemes, -Words) is det.

units(String, Morphemes, Words) :-
    atom_string(Text, String),          % sub_atom/5 would copy a string at every call
    spliced(Morphemes, Whole),
    join_verbatim(Text, Whole, Verbatim),
    apply_glosses(Text, Verbatim, Glossed),
    map_nested(units(Text), Glossed, Nested),
    join_terms(Text, Nested, Terms),
    join_numerals(Terms, Numbers),
    join_grammatical_units(Numbers, Units),
    group_words(Units, Words).

% Marks around less than a phrase would cut it in two: 〈황제의〉 생일, ‘격분’했다.
spliced([], []).
spliced([Morpheme|Morphemes], Whole) :-
    (   Morpheme = m(Open, Kind, inside(Inside, _), _, _), Kind \== 'SA',
        last(Inside, m(_, Tag, _, _, _)),
        partial(Open, Tag, Morphemes)
    ->  append(Inside, Morphemes, Rest), spliced(Rest, Whole)
    ;   Whole = [Morpheme|More], spliced(Morphemes, More)
    ).

partial('〈', Tag, _) :- ( particle_tag(Tag) ; ending_tag(Tag) ; Tag == 'MAG' ), !.
partial(_, 'ETM', [m(_, Next, _, _, _)|_]) :- nominal_tag(Next), !.
partial(_, Tag, [m(_, Next, _, _, _)|_]) :- nominal_tag(Tag), memberchk(Next, ['XSV', 'XSA']).
