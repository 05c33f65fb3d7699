:- module(numerals,
          [ join_numerals/2             % +Morphemes, -Joined
          ]).
:- encoding(utf8).
:- use_module('../../lexicon').

/** <module> Numbers in digits, Sino-Korean, native Korean or a mixture: 1만 2천, 삼백칠, 스물두

A number becomes one SN morpheme with the note value(Value). Value is a number, digits(Atom) when
the digits are to be kept as written, range(From, To) or fraction(Numerator, Denominator).
*/

%!  join_numerals(+Morphemes, -Joined) is det.

join_numerals([], []).
% 20여 만 is some 200,000.
join_numerals([Digits, m(여, 'XSN', Note, From, _), m(Power, _, _, _, End)|Morphemes], Joined) :-
    Digits = m(_, 'SN', _, _, Start), memberchk(Power, [만, 억]),
    !,
    join_numerals([Digits, m(Power, 'NR', -, Start, End), m(여, 'XSN', Note, From, End)|Morphemes], Joined).
% 3년 만에 is "after three years".
join_numerals([Unit, m(만, 'NR', _, Start, End), Particle|Morphemes], [Unit, m(만, 'NNB', -, Start, End)|More]) :-
    arg(2, Unit, 'NNB'), arg(1, Particle, 에),
    !,
    join_numerals([Particle|Morphemes], More).
join_numerals([First|Morphemes], [Joined|More]) :-
    (   quantity(Value, Start, End, [First|Morphemes], Rest)
    ->  format(atom(Form), '~w', [Value]),
        Joined = m(Form, 'SN', value(Value), Start, End)
    ;   Joined = First, Rest = Morphemes
    ),
    join_numerals(Rest, More).

quantity(Value, Start, End) -->
    numeral(First, Start, End0),
    (   [m(Dash, _, _, _, _)], { memberchk(Dash, [~, -]) }, numeral(Second, _, End)
    ->  { Value = range(First, Second) }
    ;   [m('·', _, _, _, _)], numeral(digits(Written), _, End), \+ [m(_, 'NNB', _, _, _)], \+ [m('·', _, _, _, _)],
        { First = digits(Digits), atom_number(Digits, Month), atom_number(Written, Day), integer(Month), integer(Day),
          between(1, 12, Month), between(1, 31, Day), Day =\= Month + 1 }
    ->  { Value = day(Month, Day) }
    ;   [m(대, _, _, _, _)], numeral(Second, _, End), \+ [m(_, 'NNB', _, End, _)], { First = digits(_) }
    ->  { Value = range(First, Second) }
    ;   [m(분, _, _, _, _), m(의, _, _, _, _)], numeral(Numerator, _, End)
    ->  { Value = fraction(Numerator, First) }
    ;   [m(/, _, _, End0, _)], numeral(Denominator, _, End)
    ->  { Value = fraction(First, Denominator) }
    ;   { Value = First, End = End0 }
    ).

numeral(Value, Start, End) -->
    [First],
    { First = m(Form, Tag, _, Start, End0),
      part_value(First, Part)
    },
    more_parts(Part, End0, Parts, End),
    { (   Parts == [], Tag == 'SN'
      ->  Value = digits(Form)
      ;   foldl(add_part, [Part|Parts], sum(0, 0, 0), sum(Total, Group, Digit)),
          whole(Total + Group + Digit, Value)
      )
    }.

more_parts(Previous, End0, [Part|Parts], End) -->
    [Next],
    { Next = m(_, Tag, _, Start, End1),
      part_value(Next, Part),
      continues(Previous, Part, Tag, End0, Start)
    },
    !,
    more_parts(Part, End1, Parts, End).
more_parts(_, End, [], End) --> [].

continues(Previous, Part, Tag, End, Start) :-
    Previous \== none,
    Part \== none,
    (   Start =< End
    ->  ( Part = power(_) ; Previous = power(_) ; Tag \== 'SN', Previous >= 20 )
    ;   Previous = power(Power), Power >= 100, Tag \== 'MM'
    ;   Part = power(Power), Power >= 10000, number(Previous)
    ),
    !.

part_value(m(Form, 'SN', -, _, _), Value) :-
    !,
    atomic_list_concat(Groups, ',', Form),
    atomic_list_concat(Groups, Digits),
    (   atom_length(Digits, Length), Length =< 30, \+ sub_atom(Digits, _, _, _, :), atom_number(Digits, Number)
    ->  Value = Number
    ;   Value = none
    ).
part_value(m(Form, Tag, _, _, _), Value) :-
    memberchk(Tag, ['NR', 'MM']),
    senses(Form, Senses),
    member(Sense, Senses),
    sense_flag(Sense, numeral),
    ( Tag == 'MM' -> sense_pos(Sense, det) ; true ),
    sense_english(Sense, [Digits]),
    atom_number(Digits, Number),
    !,
    (   ( Number >= 100 ; Number =:= 10 )
    ->  Value = power(Number)
    ;   Value = Number
    ).

add_part(power(Power), sum(Total0, Group0, Digit), sum(Total, Group, 0)) :-
    !,
    (   Power >= 10000
    ->  Total is Total0 + max(1, Group0 + Digit) * Power, Group = 0
    ;   Total = Total0, Group is Group0 + max(1, Digit) * Power
    ).
add_part(Number, sum(Total, Group, Digit0), sum(Total, Group, Digit)) :-
    Digit is Digit0 + Number.

whole(Sum, Value) :-
    Exact is Sum,
    (   abs(Exact - round(Exact)) < 1.0e-6
    ->  Value is round(Exact)
    ;   Value = Exact
    ).
