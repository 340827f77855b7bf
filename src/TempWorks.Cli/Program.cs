using System.Text;
using TempWorks.Cli;

Console.OutputEncoding = new UTF8Encoding(false);
return Tool.Run(args, new Terminal(Console.Out, Console.Error, isScreen: !Console.IsOutputRedirected));
