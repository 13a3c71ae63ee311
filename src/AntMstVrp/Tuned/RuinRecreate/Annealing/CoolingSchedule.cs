namespace AntMstVrp.Tuned;

/// <summary>A temperature that falls geometrically.</summary>
internal readonly record struct CoolingSchedule(double Start, double End)
{
    public double At(double progress) => Start * Math.Pow(End / Start, progress);
}
