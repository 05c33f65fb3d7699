:- module(letter_case,
          [ capitalized/2,              % +Word, -Capitalized
            same_case/3                 % +Model, +Lower, -Word
          ]).
:- encoding(utf8).

/** <module> Capitals, whatever the locale

upcase_atom/2 leaves the breves of McCune-Reischauer alone under LC_ALL=C, so they are listed here.
*/

%!  capitalized(+Word, -Capitalized) is det.

capitalized(Word, Capitalized) :-
    (   sub_atom(Word, 0, 1, Left, First)
    ->  sub_atom(Word, 1, Left, 0, Rest),
        capital(First, Capital),
        atom_concat(Capital, Rest, Capitalized)
    ;   Capitalized = Word
    ).

%!  same_case(+Model, +Lower, -Word) is det.
%
%   Word is Lower in lower case, with a capital or all in capitals, as Model is.

same_case(Model, Lower, Word) :-
    (   downcase_atom(Model, Model)
    ->  Word = Lower
    ;   upcase_atom(Model, Model), \+ atom_length(Model, 1)
    ->  atom_chars(Lower, Letters),
        capitals(Letters, Capitals),
        atom_chars(Word, Capitals)
    ;   capitalized(Lower, Word)
    ).

capitals([], []).
capitals([Letter|Letters], [Capital|Capitals]) :-
    capital(Letter, Capital),
    capitals(Letters, Capitals).

capital(ŏ, 'Ŏ') :- !.
capital(ŭ, 'Ŭ') :- !.
capital(ë, 'Ë') :- !.
capital(Letter, Capital) :- upcase_atom(Letter, Capital).
