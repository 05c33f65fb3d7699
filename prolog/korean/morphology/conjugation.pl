:- module(conjugation,
          [ base/4,                     % +Kind, ?Class, ?Stem, ?Surface
            ending_shape/4,             % +Ending, -Kind, -Coda, -Syllables
            conjugate/4                 % +Stem, +Class, +Endings, -Word
          ]).
:- encoding(utf8).
:- use_module('../hangul').

/** <module> Conjugation, for analysis and generation alike

A stem has a base for each kind of ending, and the ending joins its base with no further change:

  | plain    | 돕-고, 살-고 | the stem itself |
  | short    | 돕-는, 사-는 | without a final ㄹ |
  | eu       | 도우-면, 살-면 | for endings in 으 |
  | eu_short | 도우-니, 사-니 | the same without a final ㄹ |
  | eo       | 도와-서, 살아-서 | for endings in 어 |
*/

%!  base(+Kind, ?Class, +Stem, -Surface) is nondet.
%!  base(+Kind, ?Class, -Stem, +Surface) is nondet.
%
%   Stem and Surface are lists of syllables, last first. Class stays unbound where it makes no
%   difference. In generation the first answer is the usual form.

base(plain, _, Stem, Stem).
base(short, _, [s(O,V,ㄹ)|R], [s(O,V,'')|R]).                                   % 살 사는
base(short, _, [s(O,V,C)|R], [s(O,V,C)|R]) :- C \== ㄹ.
base(eu, _, [s(O,V,ㄹ)|R], [s(O,V,ㄹ)|R]).                                      % 살 살면
base(eu, Class, Stem, Surface) :- eu_base(Class, Stem, Surface).
base(eu_short, _, [s(O,V,ㄹ)|R], [s(O,V,'')|R]).                                % 살 산
base(eu_short, Class, Stem, Surface) :- eu_base(Class, Stem, Surface).
base(eo, Class, Stem, Surface) :- eo_base(Class, Stem, Surface).

eu_base(_, [s(O,V,'')|R], [s(O,V,'')|R]).                                       % 가 가면
eu_base(reg, [s(O,V,C)|R], [s(ㅇ,ㅡ,''),s(O,V,C)|R]) :- C \== '', C \== ㄹ.     % 먹 먹으면
eu_base(ㄷ, [s(O,V,ㄷ)|R], [s(ㅇ,ㅡ,''),s(O,V,ㄹ)|R]).                          % 듣 들으면
eu_base(ㅂ, [s(O,V,ㅂ)|R], [s(ㅇ,ㅜ,''),s(O,V,'')|R]).                          % 돕 도우면
eu_base(ㅅ, [s(O,V,ㅅ)|R], [s(ㅇ,ㅡ,''),s(O,V,'')|R]).                          % 짓 지으면
eu_base(ㅎ, [s(O,V,ㅎ)|R], [s(O,V,'')|R]).                                      % 그렇 그러면

eo_base(reg, [s(ㅎ,ㅏ,'')|R], [s(ㅎ,ㅐ,'')|R]).                                 % 하 해
eo_base(reg, [s(ㅎ,ㅏ,'')|R], [s(ㅇ,ㅕ,''),s(ㅎ,ㅏ,'')|R]).                     % 하 하여
eo_base(reg, [s(ㄹ,ㅓ,''),S|R], [s(ㄹ,ㅐ,''),S|R]) :- deictic(S).               % 그러 그래
eo_base(reg, [s(ㅉ,ㅓ,''),s(ㅇ,ㅓ,'')], [s(ㅉ,ㅐ,''),s(ㅇ,ㅓ,'')]).             % 어쩌 어째
eo_base(reg, [s(O,V,'')|R], [s(O,Fused,'')|R]) :-                               % 보 봐
    fused(V, Fused),
    s(O,V) \== s(ㅎ,ㅏ).
eo_base(reg, [s(O,ㅡ,'')|R], [s(O,A,'')|R]) :-                                  % 쓰 써, 바쁘 바빠
    (   R = [s(_,V,_)|_], O \== ㅆ, O \== ㄸ
    ->  harmony(V, A)
    ;   A = ㅓ
    ).
eo_base(reg, [s(O,V,C)|R], [s(ㅇ,A,''),s(O,V,C)|R]) :-                          % 먹 먹어, 되 되어
    \+ ( C == '', memberchk(V, [ㅏ,ㅓ,ㅡ]) ),
    (   C == ㅆ
    ->  A = ㅓ
    ;   harmony(V, A)
    ).
eo_base(reg, [s(ㄴ,ㅗ,ㅎ)|R], [s(ㄴ,ㅘ,'')|R]).                                 % 놓 놔
eo_base(reg, [s(ㅇ,ㅣ,'')|R], [s(ㅇ,ㅕ,''),s(ㅇ,ㅣ,'')|R]).                     % 집이였다, a common slip
eo_base(ㄷ, [s(O,V,ㄷ)|R], [s(ㅇ,A,''),s(O,V,ㄹ)|R]) :- harmony(V, A).          % 듣 들어
eo_base(ㅅ, [s(O,V,ㅅ)|R], [s(ㅇ,A,''),s(O,V,'')|R]) :- harmony(V, A).          % 짓 지어
eo_base(ㅂ, [s(O,ㅗ,ㅂ)|R], [s(ㅇ,ㅘ,''),s(O,ㅗ,'')|R]) :- O \== ㄹ.            % 돕 도와
eo_base(ㅂ, [s(O,V,ㅂ)|R], [s(ㅇ,ㅝ,''),s(O,V,'')|R]).                          % 춥 추워
eo_base(ㅎ, [s(O,V,ㅎ)|R], [s(O,Front,'')|R]) :- fronted(V, Front).             % 파랗 파래
eo_base(르, [s(ㄹ,ㅡ,''),s(O,V,'')|R], [s(ㄹ,A,''),s(O,V,ㄹ)|R]) :- harmony(V, A). % 부르 불러
eo_base(러, [s(ㄹ,ㅡ,'')|R], [s(ㄹ,ㅓ,''),s(ㄹ,ㅡ,'')|R]).                      % 이르 이르러
eo_base(우, [s(ㅍ,ㅜ,'')|R], [s(ㅍ,ㅓ,'')|R]).                                  % 푸 퍼

deictic(s(ㅇ,ㅣ,'')). deictic(s(ㄱ,ㅡ,'')). deictic(s(ㅈ,ㅓ,'')).

fused(ㅏ,ㅏ). fused(ㅓ,ㅓ). fused(ㅐ,ㅐ). fused(ㅔ,ㅔ). fused(ㅕ,ㅕ).
fused(ㅗ,ㅘ). fused(ㅜ,ㅝ). fused(ㅣ,ㅕ). fused(ㅚ,ㅙ).

fronted(ㅏ,ㅐ). fronted(ㅓ,ㅐ). fronted(ㅓ,ㅔ). fronted(ㅑ,ㅒ). fronted(ㅕ,ㅖ).

harmony(Vowel, Added) :-
    (   memberchk(Vowel, [ㅏ,ㅗ,ㅑ])
    ->  Added = ㅏ
    ;   Added = ㅓ
    ).

%!  ending_shape(+Ending, -Kind, -Coda, -Syllables) is det.
%
%   Ending takes a base of Kind, closes its last syllable with Coda, and adds Syllables.

ending_shape(Ending, Kind, Coda, Syllables) :-
    sub_atom(Ending, 0, 1, _, First),
    sub_atom(Ending, 1, _, 0, Rest),
    (   text_jamo(First, [Jamo])
    ->  syllabic_shape(Jamo, Ending, Rest, Kind, Coda, Syllables)
    ;   Kind = short, Coda = First, Syllables = Rest
    ).

syllabic_shape(s(ㅇ,ㅓ,Coda), _, Rest, eo, Coda, Rest) :- !.
syllabic_shape(s(ㅇ,ㅡ,Coda), _, Rest, Kind, Coda, Rest) :-
    !,
    (   ( memberchk(Coda, [ㄴ,ㄹ,ㅂ]) ; Coda == '', drops_l(Rest) )
    ->  Kind = eu_short
    ;   Kind = eu
    ).
syllabic_shape(_, Ending, _, Kind, '', Ending) :-
    (   drops_l(Ending)
    ->  Kind = short
    ;   Kind = plain
    ).

drops_l(Text) :-
    text_jamo(Text, [s(Onset,Vowel,_)|_]),
    (   memberchk(Onset, [ㄴ,ㅅ])
    ->  true
    ;   Onset-Vowel == ㅇ-ㅗ
    ).

%!  conjugate(+Stem, +Class, +Endings, -Word) is nondet.
%
%   Word is Stem with Endings, the usual spelling first: conjugate(돕, ㅂ, [었, 습니다], 도왔습니다).
%   An ending with two shapes is given as Open/Closed: ㅂ니다/습니다.

conjugate(Stem, Class, Endings, Word) :-
    text_jamo(Stem, Syllables),
    reverse(Syllables, Reversed),
    foldl(add_ending, Endings, Class-Reversed, _-Conjugated),
    reverse(Conjugated, Result),
    text_jamo(Word, Result).

add_ending(Open/Closed, Class-Stem, Result) :-
    !,
    Stem = [s(_,_,Coda)|_],
    (   memberchk(Coda, ['',ㄹ])
    ->  add_ending(Open, Class-Stem, Result)
    ;   add_ending(Closed, Class-Stem, Result)
    ).
add_ending(Ending, Class-Stem, reg-Result) :-
    ending_shape(Ending, Kind, Coda, Text),
    base(Kind, Class, Stem, [s(O,V,C)|Rest]),
    closed_with(Coda, C, Closed),
    text_jamo(Text, Syllables),
    reverse(Syllables, Added),
    append(Added, [s(O,V,Closed)|Rest], Result).

closed_with('', Coda, Coda) :- !.
closed_with(ㅁ, ㄹ, ㄻ) :- !.
closed_with(Coda, '', Coda).
