package org.vesilink.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.vesilink.channel.ChannelTable;
import org.vesilink.coding.Code;
import org.vesilink.coding.Codebook;
import org.vesilink.coding.Codes;
import org.vesilink.coding.ConvolutionalCode;
import org.vesilink.coding.DataBits;
import org.vesilink.coding.SentBits;
import org.vesilink.detection.ReceiverSettings;
import org.vesilink.modulation.Rule;
import org.vesilink.modulation.Scheme;
import org.vesilink.support.InputException;
import org.vesilink.support.Keyed;

/** What a scenario adds to the paper's link: own schemes, a preamble, another receiver, a code and an own channel. */
public record Chain(
        List<Scheme> ownSchemes,
        SentBits preamble,
        ReceiverSettings receiver,
        Code code,
        Optional<ChannelTable> channel) {
    public static final Chain PAPER =
            new Chain(List.of(), SentBits.NONE, ReceiverSettings.PAPER, Codes.NONE, Optional.empty());

    /** Own schemes take their slots from their order. */
    public Chain {
        channel.ifPresent(table -> Names.require("the channel's name", table.name()));
        Limits.require("the number of ownSchemes", ownSchemes.size(), Limits.OWN_SCHEMES);
        List<Scheme> all = new ArrayList<>(Scheme.PAPER);
        for (Scheme scheme : ownSchemes) {
            String name = Names.require("a scheme's name", scheme.name());
            if (Keyed.find(all, name).isPresent()) {
                throw new InputException("a scheme's name: " + InputException.quote(name)
                        + " is taken; each needs one that differs from "
                        + Keyed.list(all).replace(" or ", " and ") + ", in more than letter case.");
            }
            Limits.require(
                    "the rules of " + InputException.quote(name), scheme.rules().size(), Limits.RULES);
            all.add(Scheme.own(name, scheme.rules(), all.size() - Scheme.PAPER.size()));
        }
        ownSchemes = List.copyOf(all.subList(Scheme.PAPER.size(), all.size()));
    }

    /** The paper's four, and then the own ones. */
    public List<Scheme> allSchemes() {
        return Stream.concat(Scheme.PAPER.stream(), ownSchemes.stream()).toList();
    }

    /** Refuses a name that no scheme has. */
    public Scheme scheme(String field, String name) {
        return Keyed.parse(field, allSchemes(), name);
    }

    /** The scheme of that name, or the first if there is none. */
    public Scheme schemeOrFirst(String name) {
        return Keyed.find(allSchemes(), name).orElse(Scheme.OOK);
    }

    /** A name like this one that no scheme has yet. */
    public String freeName(String wanted) {
        return Names.free(wanted, name -> Keyed.find(allSchemes(), name).isPresent());
    }

    /** All that the LED sends for some data. */
    public SentBits send(DataBits data) {
        return preamble.then(isCoded() ? code.encode(data) : new SentBits(data.digits()));
    }

    public boolean isCoded() {
        return !code.equals(Codes.NONE);
    }

    /** Whether the receiver and the decoder take turns with soft decisions. */
    public boolean isIterative() {
        return code instanceof ConvolutionalCode && receiver.kind().isSoft();
    }

    public boolean hasOwnCodebook() {
        return code.key().equals(Codebook.OWN);
    }

    /** Whether there is no code, and each sequence is read with its own best threshold. */
    boolean readsAsThePaper() {
        return !isCoded() && receiver.knowsSentBits();
    }

    /** A sentence for each rule that can never match, or has a stretch that is never lit; and for a table that ends too early. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Scheme scheme : ownSchemes) {
            for (int rule = 0; rule < scheme.rules().size(); rule++) {
                String name = scheme.ruleName(rule);
                scheme.flaw(rule).ifPresent(flaw -> warnings.add(name + " " + flaw));
            }
        }
        channel.flatMap(ChannelTable::warning).ifPresent(warnings::add);
        return warnings;
    }

    public Chain withOwnSchemes(List<Scheme> value) {
        return new Chain(value, preamble, receiver, code, channel);
    }

    public Chain plus(String name, List<Rule> rules) {
        return withOwnSchemes(Stream.concat(ownSchemes.stream(), Stream.of(Scheme.own(name, rules, 0)))
                .toList());
    }

    public Chain withPreamble(SentBits value) {
        return new Chain(ownSchemes, value, receiver, code, channel);
    }

    public Chain withReceiver(ReceiverSettings value) {
        return new Chain(ownSchemes, preamble, value, code, channel);
    }

    public Chain withCode(Code value) {
        return new Chain(ownSchemes, preamble, receiver, value, channel);
    }

    public Chain withChannel(Optional<ChannelTable> value) {
        return new Chain(ownSchemes, preamble, receiver, code, value);
    }
}
