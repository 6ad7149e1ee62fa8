package placesim.core.regional;

import placesim.core.Place;

/**
 * What the data say of one place. NaN marks a value that the model is to supply.
 *
 * @param workers the civilian labor force that lives here
 * @param wage dollars a year, at jobs here
 * @param rent in any unit; 1 where the data have none
 * @param military military jobs here
 * @param housingElasticity NaN for the scenario's parameter
 * @param tradableShare of civilian jobs; NaN for what local spending leaves over
 */
public record PlaceData(
        Place place,
        double workers,
        double wage,
        double population,
        double unemploymentRate,
        double rent,
        double military,
        double housingElasticity,
        double tradableShare) {

    public PlaceData withMilitary(double jobs) {
        return new PlaceData(
                place, workers, wage, population, unemploymentRate, rent, jobs, housingElasticity, tradableShare);
    }
}
