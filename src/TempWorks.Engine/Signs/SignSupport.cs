using TempWorks.Engine.Checks;

namespace TempWorks.Engine.Signs;

/// <summary>Like posts, evenly spaced in a line under a face that is stiff enough to share its load between them.</summary>
/// <param name="Cover">From the ground down to where the posts are held: h_b.</param>
internal sealed record SignSupport(int Count, Length? Spacing, Known<ISignPost> Post, Length Cover)
{
    private const double CentredM = 0.005;

    /// <summary>The stated spacing, or else that of posts which each stand under an equal width of face.</summary>
    public Length SpacingUnder(SignFace face) => Spacing ?? (face.Right - face.Left) / Count;

    /// <summary>The force on the post that takes most.</summary>
    public Force OnPost(SignAction action, SignFace face, Working? working)
    {
        action.Describe(working);
        var offset = action.Offset.Abs();
        if (Count == 1 || (Spacing is null && offset.M < CentredM) || offset == Length.Zero)
        {
            working?.Add("Force on one post", "F_p", $"{action.Force:F} / {Count:n}", action.Force / Count, "IHE 1.4.2");
            return action.Force / Count;
        }

        if (Spacing is null && !action.IsPoint)
            throw new NotCheckedException("The face is off the middle of its posts, and their spacing is not given.", "Add posts.spacing_m to the sign or its type.");

        var spacing = SpacingUnder(face);
        var share = (1.0 / Count) + (6 * (offset / spacing) / (Count * (Count + 1)));
        var force = (action.IsPoint ? Math.Max(1, share) : share) * action.Force;
        working?.Add("Share of the outer post", "k_p", $"1 / {Count:n} + 6 × {offset:e} / ({spacing:s} × {Count:n} × ({Count:n} + 1))", share, "", "statics");
        if (action.IsPoint) working?.Add("Force on one post, which may take it all", "F_p", $"max(1, {share:k_p}) × {action.Force:F}", force, "IHE 1.16");
        else working?.Add("Force on one post", "F_p", $"{share:k_p} × {action.Force:F}", force, "statics");
        return force;
    }
}
