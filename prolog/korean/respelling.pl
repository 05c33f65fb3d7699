:- module(respelling,
          [ respell/4                   % +System, +Lemma, +Word, -Respelt
          ]).
:- encoding(utf8).
:- use_module('../dprolog', [ext/1, memo/3]).
:- use_module('../english/letter_case').
:- use_module(foreign_syllables).
:- use_module(latin_letters).

/** <module> The dictionary's Korean names in McCune-Reischauer

The dictionary spells names in the Revised Romanization, which cannot be converted letter by letter (is Hangang
한강 or 항앙?). So an English word is aligned with the syllables of its lemma, and those are romanized afresh.
*/

%!  respell(+System, +Lemma, +Word, -Respelt) is det.
%
%   For `mr`, if Word spells a run of the syllables of Lemma, Respelt is that run in McCune-Reischauer, with the
%   capitals, hyphens and final s or 's of Word. Otherwise Respelt is Word.

respell(mr, Lemma, Word, Respelt) :-
    !,
    atomic_list_concat([Lemma, Word], '\t', Key),
    memo(respelling, Key-Respelt0, respelling:respelt(Lemma, Word, Respelt0)),
    Respelt = Respelt0.
respell(_, _, Word, Word).

respelt(Lemma, Word, Respelt) :-
    romanized_syllables(rr, Lemma, Pieces),
    atom_chars(Lemma, Characters),
    syllables(Characters, Pieces, Syllables),
    atomic_list_concat(Parts, -, Word),
    parts(Parts, Syllables, none, Respelts),
    atomic_list_concat(Respelts, -, Respelt).

% A syllable may be spelt as it sounds in the lemma or as it sounds alone.
syllables([], [], []).
syllables([Character|Characters], [Piece|Pieces], [syllable(Character, Piece, Alone)|Syllables]) :-
    romanized_syllables(rr, Character, [Alone]),
    syllables(Characters, Pieces, Syllables).

% The third argument is after(Run, Rest) when the part before the hyphen spelt Run, and Rest follows it in the lemma.
parts([], _, _, []).
parts([Part|Parts], Syllables, Before, [Respelt|Respelts]) :-
    (   ending(Part, Stem, Ending),
        stem(Stem, Syllables, Before, Lower, After),
        \+ ( Ending == s, ext(en_lookalike(Part)) )     % Paris is not the plural of 파리
    ->  same_case(Stem, Lower, Cased),
        atom_concat(Cased, Ending, Respelt)
    ;   Respelt = Part,
        After = none
    ),
    parts(Parts, Syllables, After, Respelts).

ending(Part, Stem, Ending) :-
    ( Ending = '' ; Ending = s ; Ending = '\'s' ; Ending = '’s' ; Ending = 's\'' ; Ending = ',' ),
    atom_concat(Stem, Ending, Part),
    Stem \== ''.

stem(Stem, _, after(Last, Syllables), Lower, after(Run, Rest)) :-
    downcase_atom(Stem, Stem),
    run(Stem, name, Syllables, Run, Rest),
    !,
    continued(Last, Run, Lower).
stem(Stem, Syllables, _, Lower, after(Run, Rest)) :-
    downcase_atom(Stem, Letters),
    ( Letters == Stem -> Kind = word ; Kind = name ),
    tail(Syllables, From),
    run(Letters, Kind, From, Run, Rest),
    \+ foreign(Stem, Run),
    !,
    (   Letters == lee
    ->  Lower = yi
    ;   romanize(mr, Run, Lower)
    ).

tail(List, List).
tail([_|List], Tail) :- tail(List, Tail).

% Panama and piano are letter for letter the romanization of their Hangul.
foreign(_, Run) :- has_foreign_syllable(Run).
foreign(Stem, _) :- ext(en_lookalike(Stem)).

% A hyphen keeps the voicing (Kyŏnggi-do) but stops assimilation.
continued(Last, Run, Lower) :-
    sub_atom(Last, _, 1, 0, Syllable),
    romanized_syllables(mr, Syllable, [piece(_, _, Coda)]),
    (   memberchk(Coda, [k, t, p])
    ->  romanize(mr, Run, Lower)
    ;   atom_concat('아', Run, AfterVowel),
        romanize(mr, AfterVowel, Letters),
        atom_concat(a, Lower, Letters)
    ).

run(Letters, Kind, Syllables, Run, Rest) :-
    spelt(Letters, Kind, Syllables, Characters, Rest),
    atom_chars(Run, Characters).

spelt('', _, Rest, [], Rest) :- !.
spelt(Letters, Kind, [Syllable|Syllables], [Character|Characters], Rest) :-
    arg(1, Syllable, Character),
    spelling(Syllable, Kind, Spelling),
    atom_concat(Spelling, Left, Letters),
    spelt(Left, Kind, Syllables, Characters, Rest).

spelling(syllable(_, piece(Onset1, Vowel, Coda1), piece(Onset2, _, Coda2)), _, Spelling) :-
    either(Onset1, Onset2, Onset),
    either(Coda1, Coda2, Coda),
    atomic_list_concat([Onset, Vowel, Coda], Spelling).
spelling(syllable(_, piece(l, Vowel, Coda), piece(r, _, _)), name, Spelling) :-      % 신문로 Sinmunno
    atomic_list_concat([n, Vowel, Coda], Spelling).
spelling(syllable(Character, _, _), name, Spelling) :-
    conventional(Character, Spelling).
spelling(syllable('글', _, _), word, gul).

either(One, _, One).
either(One, Other, Other) :- One \== Other.

% Spellings from before 2000 that well-known people and places have kept.
conventional('강', kang).   conventional('개', kae).    conventional('경', kyung).  conventional('구', koo).
conventional('규', kyu).    conventional('글', gul).    conventional('금', kum).    conventional('기', ki).
conventional('노', roh).    conventional('두', doo).    conventional('명', myung).  conventional('무', moo).
conventional('문', moon).   conventional('박', park).   conventional('선', sun).    conventional('성', song).
conventional('성', sung).   conventional('수', soo).    conventional('순', soon).   conventional('신', shin).
conventional('안', ahn).    conventional('영', young).  conventional('우', woo).    conventional('윤', yoon).
conventional('은', un).     conventional('이', lee).    conventional('전', chun).   conventional('점', jom).
conventional('정', chung).  conventional('정', jong).   conventional('정', jung).   conventional('천', chon).
conventional('청', chong).  conventional('최', choi).   conventional('평', pyong).  conventional('현', hyun).
conventional('흥', hung).   conventional('희', hee).
