namespace TempWorks.Engine.Units;

/// <summary>Tells one kind of <see cref="Quantity{T}"/> from another, and names its base unit.</summary>
internal interface IDimension
{
    string Unit { get; }
}

internal readonly struct LengthDimension : IDimension
{
    public string Unit => "m";
}

internal readonly struct AreaDimension : IDimension
{
    public string Unit => "m²";
}

internal readonly struct VolumeDimension : IDimension
{
    public string Unit => "m³";
}

internal readonly struct ForceDimension : IDimension
{
    public string Unit => "kN";
}

internal readonly struct MomentDimension : IDimension
{
    public string Unit => "kNm";
}

internal readonly struct LineLoadDimension : IDimension
{
    public string Unit => "kN/m";
}

internal readonly struct LineMomentDimension : IDimension
{
    public string Unit => "kNm/m";
}

internal readonly struct PressureDimension : IDimension
{
    public string Unit => "kN/m²";
}

internal readonly struct UnitWeightDimension : IDimension
{
    public string Unit => "kN/m³";
}

internal readonly struct SpeedDimension : IDimension
{
    public string Unit => "m/s";
}

internal readonly struct AngleDimension : IDimension
{
    public string Unit => "°";
}
