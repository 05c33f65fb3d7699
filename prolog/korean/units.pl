:- module(units,
          [ units/3                     % +Text, +Morphemes, -Words
          ]).
:- encoding(utf8).
:- use_module(tags).
:- use_module(units/glosses).
:- use_module(units/grammatical).
:- use_module(units/numerals).
:- use_module(units/terms).
:- use_module(units/words).

/** <module> Between morphology and the parser: multi-word units, then words */

%!  units(+Text, +Morphemes, -Words) is det.

units(Text, Morphemes, Words) :-
    apply_glosses(Text, Morphemes, Glossed),
    map_nested(units(Text), Glossed, Nested),
    join_terms(Text, Nested, Terms),
    join_numerals(Terms, Numbers),
    join_grammatical_units(Numbers, Units),
    group_words(Units, Words).
