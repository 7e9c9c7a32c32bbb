package org.rustlike.lowering;

import org.rustlike.lowering.body.Lowering;
import org.rustlike.lowering.host.HostLowering;
import org.rustlike.lowering.intrinsics.IntrinsicTable;
import org.rustlike.lowering.layout.CodeOptions;
import org.rustlike.lowering.source.SourceMap;
import org.rustlike.runtime.context.LanguageBase;
import org.rustlike.types.Program;

/** Puts the parts of lowering together. One serves all the sources of an engine. */
public final class BackEnd {
    private final LanguageBase language;
    private final IntrinsicTable intrinsics = new IntrinsicTable();

    public BackEnd(LanguageBase language) {
        this.language = language;
    }

    /** The code of a checked program, of which nothing is lowered yet. */
    public Lowering start(Program program, SourceMap sources, CodeOptions options) {
        return new Lowering(language, program, sources, options, intrinsics, HostLowering::new);
    }
}
