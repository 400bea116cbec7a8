package org.vesilink.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.vesilink.figure.Glossary;
import org.vesilink.figure.Topic;

class MarkupTest {
    /** Italic runs in stars, and scripts in brackets. */
    private static String set(String markup) {
        return Markup.runs(markup).stream()
                .map(run -> {
                    String text = run.italic() ? "*" + run.text() + "*" : run.text();
                    return run.offset() == 0 ? text : (run.offset() > 0 ? "_[" : "^[") + text + "]";
                })
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Rate $R = 1/T_\\mathrm{b}$ (bit/s)|Rate *R* = 1/*T*_[b] (bit/s)|Rate R = 1/T_b (bit/s)
            $-2\\times10^{-3}\\le\\Delta\\theta$|−2 × 10^[−3] ≤ Δ*θ*|−2 × 10⁻³ ≤ Δθ
            $x_i^2-\\text{a b}$|*x*_[*i*]^[2] − a b|x_i² − a b
            C_{0} = 5 mM of H_{2}O|*C*_[0] = 5 mM of H_[2]O|C_0 = 5 mM of H_2O
            n = 3|*n* = 3|n = 3
            """)
    void variablesAreItalicAndAllElseIsUpright(String markup, String expected, String plain) {
        assertThat(set(markup)).isEqualTo(expected);
        assertThat(Markup.plain(markup)).isEqualTo(plain);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "$5 and $6",
                "$ x$",
                "$x $",
                "$x$1",
                "$\\input{a}$",
                "$5%$",
                "$a#b$",
                "${x$",
                "$x}$",
                "$x^$",
                "$x^1^2$",
                "$x^2'$",
                "$x_\\,$",
                "$$",
                "$\\text{\\a}$",
                "$ж$"
            })
    void whatIsOutsideTheSubsetStaysText(String markup) {
        assertThat(set(markup)).isEqualTo(markup);
        assertThat(Latex.of(markup).replace("\\$", "")).doesNotContain("$", "\\input");
    }

    @Test
    void aLiteralNameIsNeverMathematics() {
        for (String name : List.of("$x$ and $y$", "T_{b}", "n = 3", "a n", "$a$b$")) {
            assertThat(set(Markup.literal(name))).isEqualTo(name);
        }
    }

    @Test
    void everySymbolOfTheModelIsSetWithAnItalicLetter() {
        assertThat(Glossary.ALL.stream().map(Glossary.Term::symbol).filter(symbol -> !symbol.isEmpty()))
                .allSatisfy(symbol -> {
                    assertThat(set(Markup.variables(symbol))).contains("*").doesNotContain("$");
                    assertThat(Markup.plain(Markup.variables(symbol))).isEqualTo(Markup.plain(symbol));
                });
        for (Topic topic : Topic.values()) {
            assertThat(Markup.plain(Markup.variables(topic.equation()))).isEqualTo(Markup.plain(topic.equation()));
        }
    }

    @Test
    void aLineIsNeverBrokenWithinAFormula() {
        assertThat(Markup.words("At ($a = b$) C_{x y} end")).containsExactly("At", "($a = b$)", "C_{x y}", "end");
    }

    @Test
    void latexGetsTheFormulaAsTypedAndAllElseEscaped() {
        assertThat(Latex.of("50% of #1 & \\input{x}, Schäfer: $R = 1/T_\\mathrm{b}$, C_{ξ}"))
                .isEqualTo(
                        "50\\% of \\#1 \\& \\textbackslash{}input\\{x\\}, Sch\\\"{a}fer: $R = 1/T_\\mathrm{b}$, $C_{\\xi}$");
        assertThat(Latex.missing("é 中 θ")).isEqualTo("中");
    }
}
