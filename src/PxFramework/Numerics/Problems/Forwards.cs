using System.Runtime.CompilerServices;

// Programs that were built against release 1 look for Field in this assembly.
[assembly: TypeForwardedTo(typeof(PxFramework.Field))]
