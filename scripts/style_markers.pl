:- module(style_markers, [write_markers/1]).
:- encoding(utf8).
:- use_module('../prolog/discourse/scene').
:- use_module('../prolog/korean/morphology').

/** <module> The style markers of each line of a text, for count_styles.py */

%!  write_markers(+File) is det.

write_markers(File) :-
    read_file_to_string(File, Text, [encoding(utf8)]),
    split_string(Text, "\n", "", Lines),
    set_stream(current_output, encoding(utf8)),
    forall(member(Line, Lines), write_line(Line)).

write_line(Line) :-
    morphemes(Line, [], Morphemes),
    findall(Marker, style_marker(Morphemes, Marker), Markers),
    atomic_list_concat(Markers, '\t', Row),
    writeln(Row).
