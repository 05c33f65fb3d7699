:- module(sounded_out,
          [ sounded_out/2               % +Sounds, -Letters
          ]).
:- encoding(utf8).

/** <module> A plausible spelling for a foreign name that no list has
*/

%!  sounded_out(+Sounds:list, -Letters) is det.
%
%   Letters spells, in lower case, the Sounds that hangul_sounds/2 gives.

sounded_out(Sounds, Letters) :-
    spelt(Sounds, Parts),
    atomic_list_concat(Parts, Letters).

spelt([], []) :- !.
spelt(Sounds, [Part|Parts]) :-
    once(spelling(Part, Sounds, Rest)),
    spelt(Rest, Parts).

% Endings that many names share.
spelling(sky)  --> [s, k, i], end.
spelling(ov)   --> [o, p], slavic_end.
spelling(ev)   --> [e, p], slavic_end.
spelling(vich) --> [b, i, c, i], end.
spelling(ova)  --> [o, b, a], end.
spelling(ch)   --> [c, i], end.
spelling(son)  --> [s, n], end.
spelling(ton)  --> [t, n], end.
spelling(ton)  --> [t, 'E', n], end.
spelling(man)  --> [m, 'E', n], end.
spelling(den)  --> [d, n], end.
spelling(berg) --> [b, 'E', g], end.
spelling(ford) --> [p, 'E', d], end.
spelling(field) --> [p, i, l, d], end.
spelling(stein) --> [s], optional([y, u]), [t, a, i, n], end.
spelling(ville) --> [b, i, l], end.
spelling(well) --> [w, e, l], end.
spelling(er)   --> ['E'], end.
spelling(v)    --> [b], end.
spelling(z)    --> [j], end.
spelling(tz)   --> [c], end.
% Hangul writes sh with a glide, and w after k or g as a vowel.
spelling(sh)   --> [s, y, u], before_consonant.
spelling(sh)   --> [s, y].
spelling(sh)   --> [s, w, i], before_consonant.
spelling(shi)  --> [s, w, i].
spelling(qu)   --> [k, w].
spelling(gu)   --> [g, w].
spelling(x)    --> [k, s], end.
spelling(n)    --> ['N'], next([g, k]).
spelling(ng)   --> ['N'].
spelling(ch)   --> [c].
spelling(er)   --> ['E'], next([b, d, g, t, s, k, p, j, c]).
spelling(u)    --> ['E'].
spelling(a)    --> ['A'].
spelling(Sound) --> [Sound].

end([], []).

slavic_end(Sounds, Sounds) :- memberchk(Sounds, [[], [s, k, i]]).

optional([First, Second]) --> [First, Second].
optional(_) --> [].

before_consonant --> ( end ; next([t, p, k, m, n, l, r, b]) ).

next(Sounds), [Sound] --> [Sound], { memberchk(Sound, Sounds) }.
