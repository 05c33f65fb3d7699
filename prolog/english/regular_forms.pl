:- module(regular_forms,
          [ regular_form/3              % +Form, +Word, -Inflected
          ]).
:- encoding(utf8).

/** <module> English endings by rule

scripts/derive_english.py runs these rules too, and puts only what they get wrong in dictionaries/en/.
*/

%!  regular_form(+Form, +Word, -Inflected) is det.
%
%   Form is plural, third, past, participle, gerund, comparative, superlative or adverb.

regular_form(Form, Word, Inflected) :-
    atom_chars(Word, Letters),
    reversed(Letters, [], Backwards),
    once(ending(Form, Backwards, Dropped, Ending)),
    sub_atom(Word, 0, _, Dropped, Stem),
    atom_concat(Stem, Ending, Inflected).

reversed([], Backwards, Backwards).
reversed([Letter|Letters], Seen, Backwards) :- reversed(Letters, [Letter|Seen], Backwards).

%   ending(+Form, +LettersBackwards, -LettersDropped, -Ending)

ending(plural, [n, a, m|Rest], 2, en) :- compound_man(Rest).
ending(plural, [s, i, s|_], 2, es).
ending(plural, [s, C|_], 0, '') :- \+ memberchk(C, [s, a, i, o, u]).     % already plural: troops, physics
ending(plural, Letters, Dropped, Ending) :- s_ending(Letters, Dropped, Ending).
ending(third, [o, C|_], 0, es) :- consonant(C).
ending(third, Letters, Dropped, Ending) :- s_ending(Letters, Dropped, Ending).
ending(past, Letters, Dropped, Ending) :- e_ending(Letters, ed, Dropped, Ending).
ending(participle, Letters, Dropped, Ending) :- e_ending(Letters, ed, Dropped, Ending).
ending(comparative, Letters, Dropped, Ending) :- e_ending(Letters, er, Dropped, Ending).
ending(superlative, Letters, Dropped, Ending) :- e_ending(Letters, est, Dropped, Ending).
ending(gerund, [e, i|_], 2, ying).
ending(gerund, [e, C|_], 1, ing) :- \+ memberchk(C, [e, o, y]).
ending(gerund, Letters, 0, Ending) :- doubled(Letters, ing, Ending).
ending(adverb, [c, i|_], 0, ally).
ending(adverb, [l, l|_], 0, y).
ending(adverb, [e, l, C|_], 1, y) :- consonant(C).
ending(adverb, [y, C|_], 1, ily) :- consonant(C).
ending(adverb, _, 0, ly).

% An unlisted word in -man may be Korean (Deokman), so only the shapes of English compounds count.
compound_man([]).
compound_man([C|_]) :- memberchk(C, [s, e, d, r, t, h, y, w, f]).
compound_man([o, w|_]).

s_ending([C|_], 0, es) :- memberchk(C, [s, x, z]).
s_ending([h, C|_], 0, es) :- memberchk(C, [c, s]).
s_ending([y, C|_], 1, ies) :- consonant(C).
s_ending(_, 0, s).

e_ending([e|_], Suffix, 1, Suffix).
e_ending([y, C|_], Suffix, 1, Ending) :- consonant(C), atom_concat(i, Suffix, Ending).
e_ending(Letters, Suffix, 0, Ending) :- doubled(Letters, Suffix, Ending).

% Spelling does not show stress, so only words of one syllable double by rule (stopped, but visited).
doubled([Last, Vowel|Onset], Suffix, Ending) :-
    consonant(Last),
    \+ memberchk(Last, [w, x, y]),
    vowel(Vowel),
    only_consonants(Onset),
    !,
    atom_concat(Last, Suffix, Ending).
doubled(_, Suffix, Suffix).

only_consonants([]).
only_consonants([y]) :- !.
only_consonants([u, q|Letters]) :- !, only_consonants(Letters).
only_consonants([Letter|Letters]) :- Letter \== y, consonant(Letter), only_consonants(Letters).

vowel(a). vowel(e). vowel(i). vowel(o). vowel(u).

consonant(Letter) :- \+ vowel(Letter).
