package org.vesilink.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.vesilink.io.ScenarioFormat;
import org.vesilink.question.NamedFigure;
import org.vesilink.question.Question;
import org.vesilink.question.TabQuestion;
import org.vesilink.question.source.DirectSource;
import org.vesilink.question.source.Purpose;
import org.vesilink.scenario.Scenario;

class GlossaryTest {
    private static String html(String markup) {
        return markup.replaceAll("_\\{(.*?)}", "<sub>$1</sub>");
    }

    private static List<String> names(List<Glossary.Term> terms) {
        return terms.stream().map(Glossary.Term::name).toList();
    }

    @Test
    void theDocsShowWhatHelpShows() throws IOException {
        String page = Files.readString(Path.of("docs/glossary.md")).replace("\r\n", "\n");
        String rows = Glossary.search("").stream()
                .map(term -> "| " + term.name() + " | " + html(term.symbol()) + " | " + html(term.meaning()) + " |\n")
                .collect(Collectors.joining());
        assertThat(page).endsWith("|---|---|---|\n" + rows);
    }

    @Test
    void eachTermIsThereOnceAndHasOneSentence() {
        assertThat(names(Glossary.ALL)).doesNotHaveDuplicates();
        assertThat(Glossary.ALL.stream().map(Glossary.Term::symbol).filter(symbol -> !symbol.isEmpty()))
                .doesNotHaveDuplicates();
        assertThat(Glossary.ALL)
                .allSatisfy(term -> assertThat(term.meaning()).endsWith(".").doesNotContain(". "));
    }

    @Test
    void everySymbolOfAnEquationIsDefined() {
        for (Topic topic : Topic.values()) {
            List<String> defined = Glossary.ofEquation(topic.equation()).stream()
                    .map(Glossary.Term::symbol)
                    .toList();
            List<String> symbols = Stream.of(
                            topic.equation().replace("min_{k}", "k").split("[^\\p{L}\\d_{}]+|(?<=\\^)\\{"))
                    .map(word -> word.replaceFirst("^\\{(.)}$", "$1").replaceFirst("^d(\\p{L})$", "$1"))
                    .filter(word -> (word.matches("\\p{L}") && !word.equals("a")) || word.contains("_{"))
                    .toList();
            assertThat(defined).as(topic.title()).containsAll(symbols);
        }
        assertThat(names(Glossary.ofEquation(Topic.HILL.equation())))
                .hasSize(4)
                .startsWith("Activation", "Proton level");
    }

    @Test
    void aTextIsExplainedByItsLongestTerms() {
        assertThat(names(Glossary.in("OOK-GI BER"))).containsExactly("OOK-GI", "Bit error rate");
        assertThat(names(Glossary.in("No errors (upper bound)"))).containsExactly("No errors (upper bound)");
        assertThat(names(Glossary.in("Number of sequences"))).isEmpty();
        assertThat(List.of("C_ξ", "θ", "Deloading", "curvature", "lower bound", "Operating interval"))
                .allSatisfy(text -> assertThat(Glossary.in(text)).hasSize(1));
    }

    @Test
    void everyAxisKeyAndTagOfThePapersChartsIsExplained() {
        Scenario small = ScenarioFormat.parse("{ber: {sequenceCount: 1, sequenceLength: 16, rates: [0.5, 1]}}");
        Stream<Panel> panels = Stream.<Question>of(
                        TabQuestion.OVERVIEW, TabQuestion.ERROR_RATE, NamedFigure.TIMING, NamedFigure.BOUNDS)
                .flatMap(question ->
                        question.answer(small, new DirectSource(Purpose.FIGURE)).figure().panels().stream());
        Stream<String> texts = panels.flatMap(panel -> Stream.of(
                        Stream.of(panel.title(), panel.x().title(), panel.y().title()),
                        panel.legend().stream().map(Key::label),
                        panel.marks(Mark.Rules.class).map(Mark.Rules::tag))
                .flatMap(each -> each));
        // What is left are plain values, and a word of ordinary English.
        assertThat(texts.filter(text -> Glossary.in(text).isEmpty()).distinct())
                .isNotEmpty()
                .allMatch(text -> text.matches("|\\d+ mM|[nk] = \\d+|Share \\(%\\)"));
    }
}
