package org.vesilink.io.methods;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.vesilink.io.SafeFiles;
import org.vesilink.support.About;
import org.vesilink.support.Keyed;
import org.vesilink.support.KeyedEnum;
import org.vesilink.support.Latex;
import org.vesilink.support.Markup;

/** Writes the {@link Methods} for LaTeX, where they need only amsmath, or in Markdown. */
public enum MethodsFormat implements KeyedEnum {
    TEX,
    MD;

    public static final List<MethodsFormat> ALL = List.of(values());
    public static final List<String> ENDINGS =
            ALL.stream().map(MethodsFormat::key).toList();
    private static final List<String> HEADINGS = List.of("Parameter", "Symbol", "Value", "Unit");

    /** By a file's ending. */
    public static MethodsFormat of(Path file) {
        return Keyed.find(ALL, SafeFiles.ending(file)).orElse(MD);
    }

    public String text(Methods methods) {
        return this == TEX ? latex(methods) : markdown(methods);
    }

    private static String latex(Methods methods) {
        String rows = methods.rows().stream()
                .map(row -> Latex.of(row.name()) + " & " + Latex.of(row.symbol()) + " & " + Latex.of(row.value())
                        + (row.differs() ? "$^\\dagger$" : "") + " & " + Latex.unit(row.unit()) + " \\\\\n")
                .collect(Collectors.joining());
        String paragraphs = methods.paragraphs().stream()
                .map(sentences -> sentences.stream().map(Latex::of).collect(Collectors.joining("\n")))
                .collect(Collectors.joining("\n\n"));
        String source = Latex.of(Methods.SOURCE);
        String cited = paragraphs
                .replaceFirst(
                        Pattern.quote(source), Matcher.quoteReplacement(source + "~\\cite{" + About.SOURCE_KEY + "}"))
                .replaceFirst(Pattern.quote(About.release()), "$0~\\\\cite{" + About.OWN_KEY + "}");
        return """
                %% Made by %s. Use it with \\input. The preamble needs \\usepackage{amsmath}.
                %s

                \\begin{table}
                \\centering\\footnotesize
                \\caption{%s}
                \\label{tab:vesilink}
                \\smallskip
                \\begin{tabular}{llrl}
                \\hline
                %s \\\\
                \\hline
                %s\\hline
                \\end{tabular}
                \\end{table}

                %% For the paper's .bib file:
                %s""".formatted(
                        About.release(),
                        cited,
                        Latex.of(methods.caption()),
                        String.join(" & ", HEADINGS),
                        rows,
                        About.bibtex().replaceAll("(?m)^", "% "));
    }

    private static String markdown(Methods methods) {
        String rows = methods.rows().stream()
                .map(row -> tableRow(
                        Stream.of(row.name(), row.symbol(), row.value() + (row.differs() ? "†" : ""), row.unit())))
                .collect(Collectors.joining());
        String paragraphs = methods.paragraphs().stream()
                .map(sentences ->
                        sentences.stream().map(MethodsFormat::markdown).collect(Collectors.joining(" ")))
                .collect(Collectors.joining("\n\n"));
        return paragraphs + "\n\n" + markdown(methods.caption()) + "\n\n" + tableRow(HEADINGS.stream())
                + "|---|---|--:|---|\n" + rows + "\n```bibtex\n" + About.bibtex() + "```\n";
    }

    private static String tableRow(Stream<String> cells) {
        return cells.map(MethodsFormat::markdown).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    /** With HTML's scripts, which need no extension for mathematics. */
    private static String markdown(String markup) {
        StringBuilder text = new StringBuilder();
        for (Markup.Run run : Markup.runs(markup)) {
            String escaped = run.text().replaceAll("[\\\\`*_\\[\\]<>|$&~#]", "\\\\$0");
            String styled = run.italic() ? "*" + escaped + "*" : escaped;
            String tag = run.offset() > 0 ? "sub" : "sup";
            text.append(run.offset() == 0 ? styled : "<" + tag + ">" + styled + "</" + tag + ">");
        }
        return text.toString();
    }
}
