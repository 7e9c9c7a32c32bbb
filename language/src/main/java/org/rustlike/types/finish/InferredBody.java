package org.rustlike.types.finish;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rustlike.types.Local;
import org.rustlike.types.Pattern;
import org.rustlike.types.TExpr;
import org.rustlike.types.Ty;

/**
 * A function or closure as inference leaves it.
 *
 * @param itself the variable by which a script's capturing function calls itself
 */
public record InferredBody(
        List<Pattern> params,
        TExpr value,
        Ty result,
        boolean isMove,
        @Nullable Local itself) {}
