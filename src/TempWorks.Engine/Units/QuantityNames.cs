// Compiled into every project that uses the engine, few of which use every name.
#pragma warning disable IDE0005
global using TempWorks.Engine.Units;
global using Angle = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.AngleDimension>;
global using Area = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.AreaDimension>;
global using Force = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.ForceDimension>;
global using Length = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.LengthDimension>;
global using LineLoad = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.LineLoadDimension>;
global using LineMoment = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.LineMomentDimension>;
global using Moment = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.MomentDimension>;
global using Pressure = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.PressureDimension>;
global using Speed = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.SpeedDimension>;
global using UnitWeight = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.UnitWeightDimension>;
global using Volume = TempWorks.Engine.Units.Quantity<TempWorks.Engine.Units.VolumeDimension>;
