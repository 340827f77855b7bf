global using StandIn;
global using BadArgument = Autodesk.Revit.Exceptions.ArgumentException;
global using BadOperation = Autodesk.Revit.Exceptions.InvalidOperationException;
