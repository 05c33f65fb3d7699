:- module(contractions,
          [ contracted/2                % +Tokens, -Contracted
          ]).
:- encoding(utf8).
:- use_module('../wording').

/** <module> The short forms of spoken English: don't, I'm */

%!  contracted(+Tokens, -Contracted) is det.

contracted([], []).
contracted([Token|Tokens], Contracted) :-
    (   short_form([Token|Tokens], Short, Rest)
    ->  append(Short, More, Contracted)
    ;   Contracted = [Token|More], Rest = Tokens
    ),
    contracted(Rest, More).

short_form([cannot-Origin|Rest], [Short-Origin], Rest) :- wording(negated, cannot, [Short]).
short_form([Verb-Origin, not-Negation|Rest], [Front-Origin, ''-joint, 'n\'t'-Negation], Rest) :-
    wording(negated, Verb, [Short]),
    atom_concat(Front, 'n\'t', Short).
short_form([Verb, Pronoun-Who, not-Negation|Rest], Short, [Pronoun-Who|Rest]) :-
    memberchk(Pronoun, ['I', you, it, he, she, we, they]),
    short_form([Verb, not-Negation], Short, []).
short_form([Pronoun-Who, Verb-Origin, Next|Rest], [Pronoun-Who, ''-joint, Short-Origin], [Next|Rest]) :-
    memberchk(Pronoun, ['I', you, it, that, he, she, we, they]),
    Next \= _-punctuation,
    wording(clitic, Verb, [Short]).
